/**
 * Controls one game that was started with the Run button. It tells the runner (the worker that runs
 * the student's code) which ticks to play, and keeps the runner's latest reply.
 */
import type * as v from 'valibot';
import type { Frame } from '../../../../shared/frame.ts';
import type { BuildName } from '../../../builds.ts';
import {
  type GameScript,
  type PlayReply,
  playReplySchema,
  type StartReply,
  startReplySchema,
} from '../reply-schemas.ts';
import type { RunnerClient } from './runner-client.ts';

/** While the game is fast-forwarding, this many ticks are played between two screen updates. */
const LONGEST_BATCH = 300;
/** After the player loses the last life, play this many more ticks to show the explosion. */
const TICKS_AFTER_GAME_OVER = 90;

export class Playthrough {
  readonly started: StartReply;
  builds: readonly BuildName[];
  latest: PlayReply;
  /** The permanent id of the entity whose data is in `latest.entityData`. */
  inspected: number | null = null;
  private readonly runner: RunnerClient;
  private readonly schema: v.GenericSchema<unknown, PlayReply>;
  private readonly first: GameScript;
  /** The input for each tick. In a replay, the recorded inputs come before any new ones. */
  private readonly inputs: (number | null)[];
  // The next three fields are tick numbers. The game fast-forwards to `skipTo`, even while it is
  // paused. It pauses at `pauseAt`, and ends at `overAt`.
  private skipTo = 0;
  private pauseAt = Infinity;
  private overAt = Infinity;
  private alone: BuildName | null = null;

  private constructor(
    runner: RunnerClient,
    script: GameScript,
    started: StartReply,
    latest: PlayReply,
  ) {
    this.runner = runner;
    this.first = script;
    this.builds = script.builds;
    this.inputs = [...script.inputs];
    this.started = started;
    this.schema = playReplySchema(started.shapes.length);
    this.latest = latest;
  }

  static async start(runner: RunnerClient, script: GameScript): Promise<Playthrough> {
    await runner.load();
    const started = await runner.call(startReplySchema, 'start', script);
    const latest = await runner.call(
      playReplySchema(started.shapes.length),
      'play',
      [],
      null,
      null,
    );
    return new Playthrough(runner, script, started, latest);
  }

  get frame(): Frame {
    return this.latest.frames[this.latest.frames.length - 1];
  }

  get isOver(): boolean {
    return this.latest.ticks >= this.overAt;
  }

  get isHalted(): boolean {
    return this.isOver || this.latest.report !== null;
  }

  get isPaused(): boolean {
    return this.pauseAt <= Math.max(this.latest.ticks, this.skipTo);
  }

  get isMoving(): boolean {
    return !this.isHalted && !this.isPaused;
  }

  get isSkipping(): boolean {
    return !this.isHalted && this.latest.ticks < this.skipTo;
  }

  /**
   * Pauses the game when it reaches the tick number `at`. With no argument, the game pauses now.
   * Pass Infinity to resume the game.
   */
  pause(at = 0): this {
    this.pauseAt = at;
    return this;
  }

  skip(ticks: number): void {
    this.skipTo = Math.max(this.skipTo, this.latest.ticks) + ticks;
  }

  /**
   * Resumes the game with only one of its two versions (records or ECS). The student can choose
   * this after the two versions have produced different results.
   */
  continueWith(build: BuildName): void {
    this.alone = build;
    this.pause(Infinity);
  }

  /**
   * Returns the starting state and the inputs that are needed to replay this game. The replay ends
   * after `ticks` ticks. By default, it includes every tick played so far.
   */
  script(ticks = this.latest.ticks): GameScript {
    return { ...this.first, inputs: this.inputs.slice(0, ticks) };
  }

  /**
   * Plays the number of ticks given by `due`, and returns the new frames to draw. While the game is
   * fast-forwarding, it ignores `due` and plays up to LONGEST_BATCH ticks.
   */
  async advance(
    due: number,
    readInput: () => number | null,
    inspected: number | null,
  ): Promise<readonly Frame[]> {
    const { alone } = this;
    const { ticks } = this.latest;
    const end = this.isSkipping
      ? Math.min(this.skipTo, ticks + LONGEST_BATCH)
      : Math.min(ticks + due, this.pauseAt);
    if (end <= ticks && inspected === this.inspected && !alone) return [];

    while (this.inputs.length < end) this.inputs.push(readInput());
    this.alone = null;
    const inputs = this.inputs.slice(ticks, end);
    this.latest = await this.runner.call(this.schema, 'play', inputs, inspected, alone);
    this.inspected = inspected;
    if (alone) this.builds = [alone];
    // When replaying, play all of the recorded inputs, even if the player has no lives left.
    const last = Math.max(this.latest.ticks + TICKS_AFTER_GAME_OVER, this.first.inputs.length);
    if (this.frame.lives <= 0) this.overAt = Math.min(this.overAt, last);
    return this.latest.ticks > ticks ? this.latest.frames : [];
  }
}
