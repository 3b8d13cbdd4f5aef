/** A Session holds one game: its running builds, its recording and its snapshots. */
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
 * How far the visible area may grow, in game units, before the Frame must be filled again. A little
 * growth is safe, because a Frame also holds the entities just outside that area.
 */
const VIEW_MARGIN = 60;

export class Session {
  /** The active build, which the player selected. The other can run too, for comparison. */
  build: BuildName;
  readonly runningBuilds = new Map<BuildName, RunningBuild>();
  /** The number of entities that a swarm keeps alive, or 0 in a classic game. */
  readonly swarmSize: number;
  /** The number of ticks since the start of the recording. */
  position = 0;
  /** The first tick at which the game's hash differed from the recorded one, or null. */
  mismatch: number | null = null;
  /** The number of ticks played since the last ship was lost. A seek resets it. */
  ticksWithNoLives = 0;
  private recording: Recording;
  private history = new History();
  /** The part of the playing field that is on screen. Undefined means the whole playing field. */
  private visibleArea?: View;

  /**
   * To start at the end of the recording, pass its final State as `end`. That State must have been
   * validated when it was read.
   */
  constructor(recording: Recording, build: BuildName, end?: State) {
    this.recording = recording;
    this.build = build;
    this.position = end ? recording.length : 0;
    const state = end ?? recording.startState();
    this.swarmSize = state.mode === 'swarm' ? state.swarmSize : 0;
    this.run(build, state);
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

  /** The earliest tick that the game can go back to by restoring a snapshot. */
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

  /** Plays a new tick and records its input, in place of any later ticks in the recording. */
  play(input: Input): void {
    if (this.position >= LIMITS.replayTicks) this.startNewRecording();
    this.step(input);
    this.history.forgetAfter(this.position);
    this.recording.record(this.position, input);
    this.advancePosition();
    if (this.frame.lives === 0) this.ticksWithNoLives++;
    this.recording.checkpoint(this.frame.population, () => this.sim.hash());
  }

  playRecordedTick(): void {
    this.step(this.recording.inputAt(this.position));
    this.advancePosition();
    this.checkHash();
  }

  /**
   * Jumps to the tick `target` of the recording, but stops early when `hasTime` returns false. Call
   * it again until `position` equals `target`.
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
   * Goes back one tick, calls `read`, and plays that tick again. Returns the result of `read`, or
   * undefined if the game cannot go back. Tools use this to show what the last tick changed. A
   * snapshot would not be enough, because they show which objects the tick reused.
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

  /** Switches builds. If their hashes differ, it throws an error and does not switch. */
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

  /** Starts or stops the other build. It starts from the active build's State. */
  runBoth(both: boolean): void {
    const other = otherBuild(this.build);
    if (!both) this.runningBuilds.delete(other);
    else if (!this.runningBuilds.has(other)) this.run(other, this.sim.save());
  }

  /**
   * Limits the Frame to the entities that are in `visibleArea` or near the ship, which saves time
   * in a swarm. With no argument, the Frame includes every entity.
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

  /** Plays one tick in each running build. If the tick throws, it is undone. */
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
   * A failed tick may have left the ECS world partly updated. So this creates new worlds, restores
   * a snapshot, and plays the recorded input up to the current tick.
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
        // Only the other build has a snapshot of this tick. The builds have different snapshot
        // formats, so convert it through a State.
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

  /** Continues in a new recording, when the old one reaches the maximum length of a replay. */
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
