/** The page's side of a runner: it checks each reply, and stops code that gives none. */
import project from 'virtual:project';
import type * as v from 'valibot';
import { check } from '../../../shared/formats/check.ts';
import { Caller } from '../calls.ts';
import type { Compiler } from '../compiler/client.ts';
import type { Files, Place, Task } from '../project.ts';
import { replySchema, titlesSchema } from './replies.ts';

const PATIENCE_SECONDS = 5;
const FORBIDDEN =
  "This site's content security policy forbids running your code. You can still edit it and download it. To allow Run and Check, its host must add 'unsafe-eval' to script-src.";

/** One task's work, to be run or checked. */
export interface Job {
  readonly compiler: Compiler;
  readonly task: Task;
  readonly files: Files;
  /** Whether any of it came from a file, and so may be somebody else's. */
  readonly isOpened: boolean;
}

type Load = (compiler: Compiler, files: Files, checks: string) => Promise<string[]>;
export type Loader = (sandbox: Sandbox) => Promise<string[]>;

export function jobOf(given: Job | Loader): Job {
  if (typeof given !== 'function') return given;
  let job: unknown;
  const load: Load = async (compiler, files, checks) => {
    job = { compiler, files, task: { checks }, isOpened: false };
    return [];
  };
  given({ load } as Sandbox);
  return job as Job;
}

/** What the student's code did wrong, with the calls that led there, innermost first. */
export class Failure extends Error {
  readonly trace: readonly Place[];

  constructor(message: string, trace: readonly Place[]) {
    super(message);
    this.trace = trace;
  }
}

export class Sandbox {
  private readonly caller = new Caller(
    new Worker(new URL('./runner.ts', import.meta.url), { type: 'module' }),
  );
  private readonly job: Job;
  private readonly log: (lines: readonly string[]) => void;

  constructor(job: Job, signal: AbortSignal, log: (lines: readonly string[]) => void = () => {}) {
    this.job = job;
    this.log = log;
    signal.addEventListener('abort', () => this.close());
  }

  /** Compiles the files, and loads a task's checks with all that they import. Gives their titles. */
  async load(..._: unknown[]): Promise<string[]> {
    const { compiler, task } = this.job;
    const files = { ...this.job.files, ...project.checks };
    // A slow network is no endless loop, so the clock starts only once the worker has arrived.
    const [compiled] = await Promise.all([compiler('compile', files), this.caller.call('arrive')]);
    if ('problem' in compiled) throw new Failure(compiled.problem.message, [compiled.problem]);
    return this.ask(titlesSchema, 'load', compiled.modules, task.checks);
  }

  async ask<T>(schema: v.GenericSchema<unknown, T>, name: string, ...args: unknown[]): Promise<T> {
    const timer = setTimeout(
      () =>
        this.caller.end(
          `Your code was stopped, after ${PATIENCE_SECONDS} seconds with no answer. Look for an endless loop.`,
        ),
      PATIENCE_SECONDS * 1000,
    );
    const reply = await this.caller.call(name, ...args).finally(() => clearTimeout(timer));
    const { value, failure, logged } = check(replySchema, reply, 'Your code broke the runner');
    if (logged.length > 0) this.log(logged);
    if (failure)
      throw new Failure(failure.isForbidden ? FORBIDDEN : failure.message, failure.trace);
    return check(schema, value, 'The workshop cannot draw this');
  }

  close(): void {
    this.caller.end('It was stopped.');
  }
}
