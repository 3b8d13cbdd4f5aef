/** Calls the runner, validates its replies, and stops it if the student's code takes too long. */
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

/** The time limits for one tick and for one call, which may play many ticks. */
const LIMIT_SECONDS = { tick: 5, call: 300 };
const STUCK = `Your code was stopped because no tick finished for ${LIMIT_SECONDS.tick} seconds. Look for an endless loop, or for code that fills the memory.`;
const SLOW = `Your code was stopped after ${LIMIT_SECONDS.call / 60} minutes. It was not stuck, but its ticks were too slow or there were too many of them.`;
/** This file compares the builds, so its original is run even if the student has edited it. */
const COMPARISON = 'shared/difference.ts';

/** Everything that is needed to run or check an answer. */
export interface Job {
  readonly task: Task;
  readonly files: Files;
  /** True if any code came from an opened file, so someone else may have written it. */
  readonly isFromFile: boolean;
}

/** An error thrown by the student's code or by a check. The runner can still be used. */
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
   * The seconds spent waiting for the current tick and call. A timer counts them, because the clock
   * would include time during which the computer slept.
   */
  private waited = { tick: 0, call: 0 };
  /**
   * Removes the crash marker shortly after a reply. Without the delay, a running game would set and
   * remove the marker in every frame.
   */
  private unmarkTimer: ReturnType<typeof setTimeout> | undefined;

  /** Starts a runner. Aborting `signal` stops it. */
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

  /** Compiles the student's files, loads the checks in the runner, and returns their titles. */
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
