/**
 * Plays one game in both builds, and compares them after every tick. Run, Check, `npm run exercise`
 * and `twin-rocks verify` all use it.
 */
import { describeDifference } from '../../shared/difference.ts';
import type { Frame } from '../../shared/frame.ts';
import { type Input, packInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { autopilot } from '../autopilot.ts';
import { BUILD_NAMES, type BuildName } from '../builds.ts';
import { Divergence } from '../lockstep.ts';
import { buildReport } from './build-report.ts';
import { firstDifference } from './differences.ts';
import { mustListKinds } from './kind-lists.ts';
import type { Report } from './report.ts';
import { SteppableWorld, type WorldPair, withoutConsole } from './steppable-world.ts';

/**
 * After this many ticks, each world is saved and loaded into a copy, which then runs beside it. If
 * the two differ, `save` or `load` has left out some data.
 */
const RELOAD_TICKS = 60;
/** A larger game gets no copies, because they double the running time. */
const MAX_ENTITIES_TO_RELOAD = 2000;

export class DifferenceError extends Divergence {
  readonly report: Report;

  constructor(message: string, report: Report) {
    super(message);
    this.report = report;
  }
}

export class ComparedGame {
  readonly start: State;
  /** The packed input of every tick so far. */
  readonly inputs: number[] = [];
  sides: readonly SteppableWorld[];
  private copies: readonly SteppableWorld[] = [];

  /** The caller must have validated `checked`. With only one build, nothing is compared. */
  constructor(checked: State, builds: readonly BuildName[] = BUILD_NAMES) {
    builds.forEach(mustListKinds);
    this.start = checked;
    this.sides = builds.map((build) => new SteppableWorld(build, checked));
  }

  get frame(): Frame {
    return this.sides[0].frame;
  }

  /** Plays one tick in every world, and then compares them. */
  step(input: Input = autopilot(this.frame)): void {
    const played = this.inputs.push(packInput(input));
    for (const side of this.sides) side.play(input);
    withoutConsole(() => {
      for (const copy of this.copies) copy.play(input);
    });
    this.compare();
    if (played % RELOAD_TICKS !== 0 || this.sides.length < 2) return;
    const reloaded = this.frame.count > MAX_ENTITIES_TO_RELOAD ? [] : this.sides;
    this.copies = withoutConsole(() =>
      reloaded.map((side) => new SteppableWorld(side.build, side.save(), played)),
    );
    this.compare();
  }

  /** Throws a DifferenceError if the builds differ, or if a world differs from its copy. */
  compare(): void {
    const [first, second] = this.sides;
    if (!second) return;
    const pairs: WorldPair[] = this.copies.map((copy, index) => [this.sides[index], copy]);
    for (const pair of [[first, second] as const, ...pairs]) {
      const found = firstDifference(pair);
      if (!found) continue;
      const names = pair.map(({ name }) => name);
      const what = `${found.isDrawn ? 'in what is drawn: ' : ''}${describeDifference(found, names)}`;
      throw new DifferenceError(
        `${names.join(' and ')} differ at tick ${first.frame.tick}, ${what}`,
        buildReport(pair, this.start, this.inputs),
      );
    }
  }

  /** Continues with one build, and stops comparing. */
  playOnWith(build: BuildName): void {
    this.sides = this.sides.filter((side) => side.build === build);
    this.copies = [];
  }
}
