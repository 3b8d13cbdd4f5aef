/** The page's side of a runner: it checks each reply, and stops code that gets nowhere. */
import project from 'virtual:project';
import * as v from 'valibot';
import { check } from '../../../../shared/formats/check.ts';
import type { Caller } from '../../../site/worker-rpc.ts';
import type { Compiler } from '../../compiler/client.ts';
import type { Files, Task } from '../../project.ts';
import {
  type FailureDetails,
  progressSchema,
  replySchema,
  titlesSchema,
} from '../reply-schemas.ts';
import type { Logged } from '../worker/console.ts';
import { markRunning } from './crash-marker.ts';
import { startRunner } from './start-runner.ts';

/** How long one tick may take, and one answer that is made of many ticks. */
const PATIENCE_SECONDS = { tick: 5, answer: 300 };
const STUCK = `Your code was stopped, after ${PATIENCE_SECONDS.tick} seconds in which no tick ended. Look for an endless loop, or for something that fills the memory.`;
const SLOW = `Your code was stopped after ${PATIENCE_SECONDS.answer / 60} minutes. It was still playing ticks, but too slowly, or too many.`;
/** What compares the builds is the site's, whatever a student has done to it. */
const JUDGE = 'shared/difference.ts';

/** One task's work, to be run or checked. */
export interface Job {
  readonly compiler: Compiler;
  readonly task: Task;
  readonly files: Files;
  /** Whether any of it came from a file, and so may be somebody else's. */
  readonly isOpened: boolean;
}

/** What the student's code did wrong. The runner can go on. */
export class Failure extends Error {
  readonly fault: FailureDetails;

  constructor(fault: FailureDetails) {
    super(fault.message);
    this.fault = fault;
  }
}

export class Sandbox {
  private readonly job: Job;
  private readonly signal: AbortSignal;
  private readonly runner: Promise<Caller>;
  /** Counted, and not read from a clock, so that a machine that sleeps or stalls is not blamed. */
  private waited = { tick: 0, answer: 0 };
  /** Set between calls. The mark outlasts a call, so that storage is not written in every frame. */
  private calm: ReturnType<typeof setTimeout> | undefined;

  /** It lasts until the signal is aborted. */
  constructor(job: Job, signal: AbortSignal, onLog: (logged: Logged) => void = () => {}) {
    this.job = job;
    this.signal = signal;
    this.runner = startRunner(job.isOpened, signal).then((runner) => {
      runner.onNote = (note) => {
        const { success, output } = v.safeParse(progressSchema, note);
        if (success && output.logged) return onLog(output.logged);
        this.waited.tick = 0;
        if (this.calm === undefined) markRunning(this, true);
      };
      return runner;
    });
  }

  /** Compiles the files, and loads a task's checks with all that they import. Gives their titles. */
  async load(): Promise<string[]> {
    const { compiler, task, files } = this.job;
    const all = { ...files, ...project.checks, [JUDGE]: project.sources[JUDGE] };
    const [compiled] = await Promise.all([compiler('compile', all), this.runner]);
    return this.ask(titlesSchema, 'load', compiled, task.checks);
  }

  async ask<T>(schema: v.GenericSchema<unknown, T>, name: string, ...args: unknown[]): Promise<T> {
    const runner = await this.runner;
    this.signal.throwIfAborted();
    this.waited = { tick: 0, answer: 0 };
    const watchdog = setInterval(() => {
      if (++this.waited.tick >= PATIENCE_SECONDS.tick) runner.end(STUCK);
      if (++this.waited.answer >= PATIENCE_SECONDS.answer) runner.end(SLOW);
    }, 1000);
    clearTimeout(this.calm);
    this.calm = undefined;
    markRunning(this, true);
    const reply = await runner.call(name, ...args).finally(() => {
      clearInterval(watchdog);
      this.calm = setTimeout(() => markRunning(this, false), 500);
    });
    this.signal.throwIfAborted();
    const { value, failure } = check(replySchema, reply, 'Your code broke the runner');
    if (failure) throw new Failure(failure);
    return check(schema, value, 'The workshop cannot draw this');
  }
}
