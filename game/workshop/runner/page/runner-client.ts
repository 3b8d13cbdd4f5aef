/**
 * Sends calls to the runner (the Web Worker that runs the student's code), and validates its
 * replies. Stops the runner if the student's code takes too long.
 */
import project from 'virtual:project';
import * as v from 'valibot';
import { check } from '../../../../shared/formats/check.ts';
import type { Caller } from '../../../site/worker-rpc.ts';
import { compiler } from '../../compiler/client.ts';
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

/** Time limits for one game tick, and for one call to the worker. A call may play many ticks. */
const LIMIT_SECONDS = { tick: 5, call: 300 };
const STUCK = `Your code was stopped because no tick finished for ${LIMIT_SECONDS.tick} seconds. Look for an endless loop, or for code that fills the memory.`;
const SLOW = `Your code was stopped after ${LIMIT_SECONDS.call / 60} minutes. It was not stuck, but its ticks were too slow or there were too many of them.`;
/**
 * The path of the file that compares the two versions of the game. The workshop always runs the
 * original of that file, even if the student has edited it.
 */
const COMPARISON = 'shared/difference.ts';

/** Everything that is needed to run or test a student's answer: the task and the files. */
export interface Job {
  readonly task: Task;
  readonly files: Files;
  /** True if any code was loaded with the Open button, so someone else may have written it. */
  readonly isFromFile: boolean;
}

/**
 * An error thrown by the student's code, or by a test of that code. The worker that ran the code
 * can still be used after this error.
 */
export class Failure extends Error {
  readonly details: FailureDetails;

  constructor(details: FailureDetails) {
    super(details.message);
    this.details = details;
  }
}

export class RunnerClient {
  private readonly job: Job;
  private readonly signal: AbortSignal;
  private readonly runner: Promise<Caller>;
  /**
   * How many seconds the page has waited for the worker to finish one game tick (`tick`), and to
   * answer one request (`call`). A timer counts the seconds instead of reading the clock, so time
   * is not counted while the computer is asleep.
   */
  private waited = { tick: 0, call: 0 };
  /**
   * A timer that removes the crash marker (see crash-marker.ts) from localStorage shortly after the
   * worker replies. Without this delay, a running game would set and remove the marker in every
   * frame.
   */
  private unmarkTimer: ReturnType<typeof setTimeout> | undefined;

  /** Starts a worker to run the student's code. Aborting `signal` stops the worker. */
  constructor(job: Job, signal: AbortSignal, onLog: (logged: Logged) => void = () => {}) {
    this.job = job;
    this.signal = signal;
    this.runner = startRunner(job.isFromFile, signal).then((runner) => {
      runner.onNote = (note) => {
        const { success, output } = v.safeParse(progressSchema, note);
        if (success && output.logged) onLog(output.logged);
        else this.waited.tick = 0;
      };
      return runner;
    });
  }

  /**
   * Compiles the student's files. Then loads the task's checks (its tests) in the worker, together
   * with the files that they import. Returns the title of each check.
   */
  async load(): Promise<string[]> {
    const { task, files } = this.job;
    const all = { ...files, ...project.checks, [COMPARISON]: project.sources[COMPARISON] };
    const [compiled] = await Promise.all([compiler('compile', all), this.runner]);
    return this.call(titlesSchema, 'load', compiled, task.checks);
  }

  async call<T>(schema: v.GenericSchema<unknown, T>, name: string, ...args: unknown[]): Promise<T> {
    const runner = await this.runner;
    this.signal.throwIfAborted();
    this.waited = { tick: 0, call: 0 };
    const watchdog = setInterval(() => {
      if (++this.waited.tick >= LIMIT_SECONDS.tick) runner.end(STUCK);
      if (++this.waited.call >= LIMIT_SECONDS.call) runner.end(SLOW);
    }, 1000);
    clearTimeout(this.unmarkTimer);
    markRunning(this, true);
    const reply = await runner.call(name, ...args).finally(() => {
      clearInterval(watchdog);
      this.unmarkTimer = setTimeout(() => markRunning(this, false), 500);
    });
    this.signal.throwIfAborted();
    const { value, failure } = check(
      replySchema,
      reply,
      'Your code caused an invalid reply from the worker that runs it',
    );
    if (failure) throw new Failure(failure);
    return check(schema, value, 'The workshop cannot draw this');
  }
}
