/** One game: the builds that run it, its recording and its history. It knows nothing of the page. */
import type { Replay } from '../../../shared/formats/replay.ts';
import type { Frame } from '../../../shared/frame.ts';
import type { Input } from '../../../shared/input.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { Simulation } from '../../../shared/simulation.ts';
import type { State } from '../../../shared/state.ts';
import type { View } from '../../../shared/view.ts';
import { type BuildName, otherBuild } from '../../builds.ts';
import { agreedHash } from '../../lockstep.ts';
import { newGame } from '../../new-game.ts';
import { Recording } from '../../replay/recording.ts';
import { drawNear } from '../../site/cull-frame.ts';
import {
  History,
  type Moment,
  SNAPSHOT_INTERVAL,
  type Snapshots,
  snapshotBytes,
} from './history.ts';
import { RUNNERS, type Runner } from './running-build.ts';

/** A camera asks for a margin, so a frame need not be drawn again for this much more. */
const LEEWAY = 60;

export class Session {
  /** The build whose game counts. The other may run beside it. */
  build: BuildName;
  readonly runners = new Map<BuildName, Runner>();
  /** Ticks since the start of the recording. */
  position = 0;
  /** The first tick at which a playback's hash was not the recorded one. */
  mismatch: number | null = null;
  /** How many new ticks have been played, with no break, since the last ship was lost. */
  ticksWithNoLives = 0;
  private recording: Recording;
  private history = new History();
  /** The part of the field that is shown, or nothing if that is all of it. */
  private shown?: View;

  /**
   * Begins at the start of the recording, or at its end if given the State there. It checks no
   * State: the readers of files, links and storage have done that.
   */
  constructor(recording: Recording, build: BuildName, end?: State) {
    this.recording = recording;
    this.build = build;
    this.position = end ? recording.length : 0;
    this.run(build, end ?? recording.startState());
    this.checkHash();
    this.remember();
  }

  get sim(): Simulation {
    return this.runner(this.build).sim;
  }

  get frame(): Frame {
    return this.runner(this.build).frame;
  }

  get length(): number {
    return this.recording.length;
  }

  /** How far back the snapshots reach. */
  get earliest(): number {
    return Math.min(this.history.earliest ?? this.position, this.position);
  }

  get moments(): readonly Moment[] {
    return this.history.moments;
  }

  runner<Build extends BuildName>(build: Build): Runner<Build> {
    const runner = this.runners.get(build);
    if (!runner) throw new Error(`${build} is not running`);
    return runner as Runner<Build>;
  }

  /** Plays a new tick. After a rewind, this is what drops the old future. */
  play(input: Input): void {
    if (this.position >= LIMITS.replayTicks) this.recordAfresh();
    this.step(input);
    this.history.forgetAfter(this.position);
    this.recording.record(this.position, input);
    this.arrive();
    if (this.frame.lives === 0) this.ticksWithNoLives++;
    this.recording.checkpoint(this.frame.population, () => this.sim.hash());
  }

  /** Plays the next recorded tick. */
  follow(): void {
    this.step(this.recording.inputAt(this.position));
    this.arrive();
    this.checkHash();
  }

  /** Heads for a recorded position. If time runs out on the way, call it again. */
  seek(target: number, hasTime: () => boolean = () => true): void {
    if (target !== this.position) this.ticksWithNoLives = 0;
    const moment = this.history.before(target);
    if (moment && (target < this.position || moment.position > this.position)) this.restore(moment);
    if (target < this.position) this.restart();
    while (this.position < target) {
      this.follow();
      if (!hasTime()) return;
    }
  }

  /** If the game would not have the same hash in the other build, this throws and swaps nothing. */
  swap(): void {
    const both = this.runners.size === 2;
    this.runBoth(true);
    try {
      this.agreedHash();
      this.build = otherBuild(this.build);
    } finally {
      this.runBoth(both);
    }
  }

  agreedHash(): string {
    return agreedHash(this.runner('records').sim, this.runner('ecs').sim);
  }

  /** Starts or stops the other build. State is how a game gets from one to the other. */
  runBoth(both: boolean): void {
    const other = otherBuild(this.build);
    if (!both) this.runners.delete(other);
    else if (!this.runners.has(other)) this.run(other, this.sim.save());
  }

  /** From now on, frames need only this part of the field, and the ship's surroundings. */
  cover(shown?: View): void {
    const old = this.shown;
    this.shown = shown;
    const hasGrown =
      old && (!shown || Math.max(shown.width - old.width, shown.height - old.height) > LEEWAY);
    if (hasGrown) for (const runner of this.runners.values()) this.draw(runner);
  }

  /** The game as far as it has come. */
  toReplay(): Replay {
    return this.recording.toReplay(this.position, this.sim.hash());
  }

  private run(build: BuildName, state: State): void {
    const runner = RUNNERS[build](state);
    this.draw(runner);
    this.runners.set(build, runner);
  }

  private draw({ sim, frame }: Runner): void {
    if (this.shown) drawNear(sim, frame, this.shown);
    else sim.draw(frame);
  }

  /** A tick that throws has not happened: it is not recorded, and the game is as it was. */
  private step(input: Input): void {
    try {
      for (const runner of this.runners.values()) {
        runner.sim.step(input);
        this.draw(runner);
      }
    } catch (error) {
      this.rebuild();
      throw error;
    }
  }

  /** A throw leaves an ecs world half stepped, so new builds play up to this position again. */
  private rebuild(): void {
    const { position } = this;
    const moment = this.history.before(position);
    if (moment) {
      for (const build of this.runners.keys()) this.run(build, newGame());
      this.restore(moment);
    } else {
      this.restart();
    }
    this.seek(position);
  }

  private arrive(): void {
    this.position++;
    if (this.position % SNAPSHOT_INTERVAL[this.frame.mode] === 0) this.remember();
  }

  private checkHash(): void {
    const expected = this.recording.hashAt(this.position);
    if (expected !== undefined && expected !== this.sim.hash()) this.mismatch ??= this.frame.tick;
  }

  private remember(): void {
    const bytes = this.runners.size * snapshotBytes(this.frame.population);
    const take = (spares?: Snapshots): Snapshots =>
      new Map(
        [...this.runners].map(([build, { sim }]) => {
          const started = performance.now();
          const snapshot = sim.snapshot(spares?.get(build)?.snapshot);
          return [build, { snapshot, milliseconds: performance.now() - started }];
        }),
      );
    this.history.keep(this.position, bytes, take);
  }

  private restore({ position, snapshots }: Moment): void {
    for (const [build, runner] of this.runners) {
      if (snapshots.has(build)) {
        runner.sim.restore(snapshots.get(build)?.snapshot);
        this.draw(runner);
      } else {
        // From before a swap: only the build that took a snapshot can read it.
        const author = RUNNERS[otherBuild(build)](newGame()).sim;
        author.restore(snapshots.get(otherBuild(build))?.snapshot);
        this.run(build, author.save());
      }
    }
    this.position = position;
  }

  private restart(): void {
    const state = this.recording.startState();
    for (const build of this.runners.keys()) this.run(build, state);
    this.beginHistory();
  }

  private recordAfresh(): void {
    this.recording = new Recording({ state: this.sim.save() });
    this.beginHistory();
  }

  private beginHistory(): void {
    this.position = 0;
    this.history = new History();
    this.remember();
  }
}
