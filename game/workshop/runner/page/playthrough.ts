/** The page's side of one Run: which ticks to ask the runner for, and what came of them. */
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
import type { Sandbox } from './runner-client.ts';

/** In a skip, the picture is renewed after so many ticks. */
const LONGEST_BATCH = 300;
/** The last ship's explosion is let finish. */
const TICKS_AFTER_GAME_OVER = 90;

export class Playthrough {
  readonly started: StartReply;
  builds: readonly BuildName[];
  latest: PlayReply;
  /** The entity that `latest` has the holdings of. */
  inspected: number | null = null;
  private readonly sandbox: Sandbox;
  private readonly schema: v.GenericSchema<unknown, PlayReply>;
  private readonly first: GameScript;
  /** The script's, and then the pilot's. */
  private readonly inputs: (number | null)[];
  // These three count ticks since the start. A skip goes ahead even in a pause.
  private skipTo = 0;
  private pauseAt = Infinity;
  private overAt = Infinity;
  private alone: BuildName | null = null;

  private constructor(
    sandbox: Sandbox,
    script: GameScript,
    started: StartReply,
    latest: PlayReply,
  ) {
    this.sandbox = sandbox;
    this.first = script;
    this.builds = script.builds;
    this.inputs = [...script.inputs];
    this.started = started;
    this.schema = playReplySchema(started.shapes.length);
    this.latest = latest;
  }

  static async start(sandbox: Sandbox, script: GameScript): Promise<Playthrough> {
    await sandbox.load();
    const started = await sandbox.ask(startReplySchema, 'start', script);
    const latest = await sandbox.ask(
      playReplySchema(started.shapes.length),
      'play',
      [],
      null,
      null,
    );
    return new Playthrough(sandbox, script, started, latest);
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

  /** Now, or after so many ticks from the start. Infinity is never, and so resumes. */
  pause(at = 0): this {
    this.pauseAt = at;
    return this;
  }

  skip(ticks: number): void {
    this.skipTo = Math.max(this.skipTo, this.latest.ticks) + ticks;
  }

  playOnWith(build: BuildName): void {
    this.alone = build;
    this.pause(Infinity);
  }

  /** What would play the same game again, up to where it is now or to another tick. */
  script(ticks = this.latest.ticks): GameScript {
    return { ...this.first, inputs: this.inputs.slice(0, ticks) };
  }

  /** Plays the ticks that are due, or a batch of a skip. Gives the frames that are new. */
  async advance(
    due: number,
    pilot: () => number | null,
    inspected: number | null,
  ): Promise<readonly Frame[]> {
    const { alone } = this;
    const { ticks } = this.latest;
    const end = this.isSkipping
      ? Math.min(this.skipTo, ticks + LONGEST_BATCH)
      : Math.min(ticks + due, this.pauseAt);
    if (end <= ticks && inspected === this.inspected && !alone) return [];

    while (this.inputs.length < end) this.inputs.push(pilot());
    this.alone = null;
    const inputs = this.inputs.slice(ticks, end);
    this.latest = await this.sandbox.ask(this.schema, 'play', inputs, inspected, alone);
    this.inspected = inspected;
    if (alone) this.builds = [alone];
    // A script is played to its end, even if the ships run out.
    const last = Math.max(this.latest.ticks + TICKS_AFTER_GAME_OVER, this.first.inputs.length);
    if (this.frame.lives <= 0) this.overAt = Math.min(this.overAt, last);
    return this.latest.ticks > ticks ? this.latest.frames : [];
  }
}
