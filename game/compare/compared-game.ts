/**
 * Plays the same game in both versions of the code (records and ECS), and compares their states
 * after every tick. It is used by the workshop's Run and Check buttons, by `npm run exercise`, and
 * by `twin-rocks verify`.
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
 * How often saving and loading are tested, in ticks. The test saves a game world and loads it into
 * a copy. The copy then runs beside the original. If the two differ, the `save` or `load` function
 * has left out some data.
 */
const RELOAD_TICKS = 60;
/**
 * Skip the test of saving and loading if a game has more entities than this. The test runs a copy
 * of each world, which doubles the running time.
 */
const MAX_ENTITIES_TO_RELOAD = 2000;

/**
 * Thrown when two copies of the game that should be equal differ. Its report explains the
 * difference.
 */
export class DifferenceError extends Divergence {
  readonly report: Report;

  constructor(message: string, report: Report) {
    super(message);
    this.report = report;
  }
}

export class ComparedGame {
  readonly start: State;
  /**
   * The player's input for every tick so far. The keys held in one tick are encoded as one number.
   */
  readonly inputs: number[] = [];
  sides: readonly SteppableWorld[];
  private copies: readonly SteppableWorld[] = [];

  /**
   * The caller must validate the State that it passes as `checked`. `builds` lists the versions of
   * the game to run (records, ECS or both). If it lists only one version, nothing is compared.
   */
  constructor(checked: State, builds: readonly BuildName[] = BUILD_NAMES) {
    builds.forEach(mustListKinds);
    this.start = checked;
    this.sides = builds.map((build) => new SteppableWorld(build, checked));
  }

  get frame(): Frame {
    return this.sides[0].frame;
  }

  /**
   * Plays one tick in every game world, and then compares the worlds. If no input is given, the
   * autopilot flies the ship.
   */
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

  /**
   * Throws a DifferenceError if the records world and the ECS world differ. It also throws if a
   * world differs from the copy that was loaded from that world's save.
   */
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

  /** Continues the game with only one build (records or ECS), and stops all comparisons. */
  playOnWith(build: BuildName): void {
    this.sides = this.sides.filter((side) => side.build === build);
    this.copies = [];
  }
}
