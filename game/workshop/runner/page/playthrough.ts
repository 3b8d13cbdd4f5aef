/**
 * Controls one game that Run started. It tells the runner which ticks to play, and keeps the latest
 * reply.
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
  /** The game id of the entity whose data is in `latest.entityData`. */
  inspected: number | null = null;
  private readonly runner: RunnerClient;
  private readonly schema: v.GenericSchema<unknown, PlayReply>;
  private readonly first: GameScript;
  /** The input for each tick. In a replay, the recorded inputs come before any new ones. */
  private readonly inputs: (number | null)[];
  // These are tick numbers. The game fast-forwards to `skipTo`, even while it is paused.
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

  /** Pauses at the tick `at`, or now by default. Infinity resumes the game. */
  pause(at = 0): this {
    this.pauseAt = at;
    return this;
  }

  skip(ticks: number): void {
    this.skipTo = Math.max(this.skipTo, this.latest.ticks) + ticks;
  }

  /** Resumes with only one build, after the builds have differed. */
  continueWith(build: BuildName): void {
    this.alone = build;
    this.pause(Infinity);
  }

  /** Returns what is needed to replay the first `ticks` ticks. */
  script(ticks = this.latest.ticks): GameScript {
    return { ...this.first, inputs: this.inputs.slice(0, ticks) };
  }

  /** Plays `due` ticks, or a batch while fast-forwarding, and returns the new frames. */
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
