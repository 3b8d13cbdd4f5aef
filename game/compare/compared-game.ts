/** The game that Run, Check, `npm run exercise` and `twin-rocks verify` all play. */
import { describeDifference } from '../../shared/difference.ts';
import type { Frame } from '../../shared/frame.ts';
import { type Input, packInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { autopilot } from '../autopilot.ts';
import { BUILD_NAMES, type BuildName } from '../builds.ts';
import { Divergence } from '../lockstep.ts';
import { buildReport } from './build-report.ts';
import { firstDifference } from './differences.ts';
import type { Report } from './report.ts';
import { SteppableWorld, type WorldPair, withoutConsole } from './steppable-world.ts';

/** This often each build is saved and loaded, and the copy plays beside it until the next time. */
const RELOAD_TICKS = 60;
/** The copies double the work, which is too much to ask of a swarm. */
const MOST_RELOADED = 2000;

export class DifferenceError extends Divergence {
  readonly report: Report;

  constructor(message: string, report: Report) {
    super(message);
    this.report = report;
  }
}

export class ComparedGame {
  readonly start: State;
  /** Packed, one for each tick so far. */
  readonly inputs: number[] = [];
  sides: readonly SteppableWorld[];
  private copies: readonly SteppableWorld[] = [];

  /** With one build there is nothing to compare. */
  constructor(checked: State, builds: readonly BuildName[] = BUILD_NAMES) {
    this.start = checked;
    this.sides = builds.map((build) => new SteppableWorld(build, checked));
  }

  get frame(): Frame {
    return this.sides[0].frame;
  }

  /** Plays a tick, and compares. With no input, the autopilot flies. */
  step(input: Input = autopilot(this.frame)): void {
    const played = this.inputs.push(packInput(input));
    for (const side of this.sides) side.play(input);
    withoutConsole(() => {
      for (const copy of this.copies) copy.play(input);
    });
    this.compare();
    if (played % RELOAD_TICKS !== 0 || this.sides.length < 2) return;
    const reloaded = this.frame.count > MOST_RELOADED ? [] : this.sides;
    this.copies = withoutConsole(() =>
      reloaded.map((side) => new SteppableWorld(side.build, side.save(), played)),
    );
    this.compare();
  }

  /** Throws a Parting if the builds differ from each other, or from their copies. */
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

  playOnWith(build: BuildName): void {
    this.sides = this.sides.filter((side) => side.build === build);
    this.copies = [];
  }
}
