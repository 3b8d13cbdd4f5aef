/**
 * A Session is one game: the builds that run it, the recording of its input, and its snapshots for
 * Rewind. It does not depend on the page.
 */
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
import { drawCulled } from '../../site/cull-frame.ts';
import {
  History,
  type HistoryEntry,
  SNAPSHOT_INTERVAL,
  type Snapshots,
  snapshotBytes,
} from './history.ts';
import { type RunningBuild, START_BUILD } from './running-build.ts';

/**
 * A Frame holds the entities in view plus a margin around them. So it only has to be filled again
 * when the view grows by more than this distance, in field units.
 */
const VIEW_MARGIN = 60;

export class Session {
  /** The active build. The other build can run beside it, for comparison. */
  build: BuildName;
  readonly runningBuilds = new Map<BuildName, RunningBuild>();
  /** The number of ticks since the start of the recording. */
  position = 0;
  /** The first tick at which a replay's hash differed from the recorded hash, or null. */
  mismatch: number | null = null;
  /** The number of ticks played since the last ship was lost. A seek resets it to 0. */
  ticksWithNoLives = 0;
  private recording: Recording;
  private history = new History();
  /** The part of the field that is on screen, or undefined if the whole field is. */
  private visibleArea?: View;

  /**
   * Starts at the beginning of the recording. If `end` is given, it starts at the end of the
   * recording, and `end` is the State at that point. States are not validated here, because the
   * code that reads files, links and storage has already done that.
   */
  constructor(recording: Recording, build: BuildName, end?: State) {
    this.recording = recording;
    this.build = build;
    this.position = end ? recording.length : 0;
    this.run(build, end ?? recording.startState());
    this.checkHash();
    this.takeSnapshots();
  }

  get sim(): Simulation {
    return this.runningBuild(this.build).sim;
  }

  get frame(): Frame {
    return this.runningBuild(this.build).frame;
  }

  get length(): number {
    return this.recording.length;
  }

  /** The earliest position that can be restored from a snapshot. */
  get earliest(): number {
    return Math.min(this.history.earliest ?? this.position, this.position);
  }

  get historyEntries(): readonly HistoryEntry[] {
    return this.history.entries;
  }

  runningBuild<Build extends BuildName>(build: Build): RunningBuild<Build> {
    const running = this.runningBuilds.get(build);
    if (!running) throw new Error(`The ${build} build is not running.`);
    return running as RunningBuild<Build>;
  }

  /**
   * Plays and records a new tick. After a rewind, this discards the ticks that were recorded beyond
   * the current position.
   */
  play(input: Input): void {
    if (this.position >= LIMITS.replayTicks) this.startNewRecording();
    this.step(input);
    this.history.forgetAfter(this.position);
    this.recording.record(this.position, input);
    this.advancePosition();
    if (this.frame.lives === 0) this.ticksWithNoLives++;
    this.recording.checkpoint(this.frame.population, () => this.sim.hash());
  }

  /** Plays the next tick with the input that was recorded for it. */
  playRecordedTick(): void {
    this.step(this.recording.inputAt(this.position));
    this.advancePosition();
    this.checkHash();
  }

  /**
   * Moves to a position in the recording. It stops early when `hasTime` returns false, so call it
   * again until `position` equals `target`.
   */
  seek(target: number, hasTime: () => boolean = () => true): void {
    if (target !== this.position) this.ticksWithNoLives = 0;
    const entry = this.history.before(target);
    if (entry && (target < this.position || entry.position > this.position)) this.restore(entry);
    if (target < this.position) this.restart();
    while (this.position < target) {
      this.playRecordedTick();
      if (!hasTime()) return;
    }
  }

  /**
   * Plays the last tick again, and returns what `read` saw just before that tick. A tool that has
   * just been opened uses this to show what the tick changed. A restored snapshot would not be
   * enough, because objects are shared only between a world and the world that it was made from.
   * Returns undefined if the history does not include the previous tick.
   */
  repeatLastTick<T>(read: () => T): T | undefined {
    const { position, ticksWithNoLives } = this;
    if (this.earliest === position) return undefined;
    this.seek(position - 1);
    const before = read();
    this.playRecordedTick();
    this.ticksWithNoLives = ticksWithNoLives;
    return before;
  }

  /**
   * Makes the other build the active one. If the two builds have different hashes, it throws an
   * error and the active build does not change.
   */
  swap(): void {
    const both = this.runningBuilds.size === 2;
    this.runBoth(true);
    try {
      this.agreedHash();
      this.build = otherBuild(this.build);
    } finally {
      this.runBoth(both);
    }
  }

  agreedHash(): string {
    return agreedHash(this.runningBuild('records').sim, this.runningBuild('ecs').sim);
  }

  /**
   * Starts or stops the build that is not active. It starts from a saved State of the active build.
   */
  runBoth(both: boolean): void {
    const other = otherBuild(this.build);
    if (!both) this.runningBuilds.delete(other);
    else if (!this.runningBuilds.has(other)) this.run(other, this.sim.save());
  }

  /**
   * Sets the part of the field that is on screen. Frames then hold only the entities in that part
   * and near the ship, which is faster in a large swarm. With no argument, Frames hold every
   * entity.
   */
  setVisibleArea(visibleArea?: View): void {
    const old = this.visibleArea;
    this.visibleArea = visibleArea;
    const hasGrown =
      old &&
      (!visibleArea ||
        Math.max(visibleArea.width - old.width, visibleArea.height - old.height) > VIEW_MARGIN);
    if (hasGrown) for (const running of this.runningBuilds.values()) this.draw(running);
  }

  /** Returns a replay of the game up to the current position. */
  toReplay(): Replay {
    return this.recording.toReplay(this.position, this.sim.hash());
  }

  private run(build: BuildName, state: State): void {
    const running = START_BUILD[build](state);
    this.draw(running);
    this.runningBuilds.set(build, running);
  }

  private draw({ sim, frame }: RunningBuild): void {
    if (this.visibleArea) drawCulled(sim, frame, this.visibleArea);
    else sim.draw(frame);
  }

  /**
   * Runs one tick in each running build. If the tick throws an error, the game is restored to its
   * state before the tick.
   */
  private step(input: Input): void {
    try {
      for (const running of this.runningBuilds.values()) {
        running.sim.step(input);
        this.draw(running);
      }
    } catch (error) {
      this.rebuild();
      throw error;
    }
  }

  /**
   * Recovers from a failed tick. An error can leave the ECS world partly updated, so this creates
   * new builds, restores a snapshot, and replays up to the current position.
   */
  private rebuild(): void {
    const { position } = this;
    const entry = this.history.before(position);
    if (entry) {
      for (const build of this.runningBuilds.keys()) this.run(build, newGame());
      this.restore(entry);
    } else {
      this.restart();
    }
    this.seek(position);
  }

  private advancePosition(): void {
    this.position++;
    if (this.position % SNAPSHOT_INTERVAL[this.frame.mode] === 0) this.takeSnapshots();
  }

  private checkHash(): void {
    const expected = this.recording.hashAt(this.position);
    if (expected !== undefined && expected !== this.sim.hash()) this.mismatch ??= this.frame.tick;
  }

  private takeSnapshots(): void {
    const bytes = this.runningBuilds.size * snapshotBytes(this.frame.population);
    const take = (spares?: Snapshots): Snapshots =>
      new Map(
        [...this.runningBuilds].map(([name, { sim }]) => [name, sim.snapshot(spares?.get(name))]),
      );
    this.history.keep(this.position, bytes, take);
  }

  private restore({ position, snapshots }: HistoryEntry): void {
    for (const [build, running] of this.runningBuilds) {
      if (snapshots.has(build)) {
        running.sim.restore(snapshots.get(build));
        this.draw(running);
      } else {
        // This build was not running when the snapshot was taken. Only the other build can read
        // that snapshot, so restore it there and transfer the game as a State.
        const other = START_BUILD[otherBuild(build)](newGame()).sim;
        other.restore(snapshots.get(otherBuild(build)));
        this.run(build, other.save());
      }
    }
    this.position = position;
  }

  private restart(): void {
    const state = this.recording.startState();
    for (const build of this.runningBuilds.keys()) this.run(build, state);
    this.beginHistory();
  }

  /** Starts a new recording from the current state, because a replay has a maximum length. */
  private startNewRecording(): void {
    this.recording = new Recording({ state: this.sim.save() });
    this.beginHistory();
  }

  private beginHistory(): void {
    this.position = 0;
    this.history = new History();
    this.takeSnapshots();
  }
}
