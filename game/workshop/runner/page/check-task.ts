/** Runs a task's checks, as `npm run exercise` does outside the browser. */
import * as v from 'valibot';
import { compiler } from '../../compiler/client.ts';
import { UnavailableError } from '../../unavailable-error.ts';
import type { Logged } from '../worker/console.ts';
import { Failure, type Job, RunnerClient } from './runner-client.ts';

export interface Result {
  readonly title: string;
  /** The reason why the check failed, or null if it passed. */
  readonly error: Error | null;
}

/**
 * The task is solved if no result has an error. The promise rejects if `signal` is aborted, or with
 * an UnavailableError if the checks could not be run at all.
 */
export async function checkTask(
  job: Job,
  signal: AbortSignal,
  onResult?: (result: Result) => void,
  onLog?: (logged: Logged) => void,
): Promise<Result[]> {
  const results: Result[] = [];
  async function record(title: string, check: () => Promise<unknown>): Promise<void> {
    const error = await check().then(
      () => null,
      (thrown: Error) => thrown,
    );
    signal.throwIfAborted();
    if (error instanceof UnavailableError) throw error;
    results.push({ title, error });
    onResult?.({ title, error });
  }

  const done = new AbortController();
  const runner = new RunnerClient(job, AbortSignal.any([signal, done.signal]), onLog);
  try {
    let titles: string[] = [];
    await record('the code loads', async () => {
      titles = await runner.load();
    });
    for (const title of titles) {
      // The runner survives a `Failure`. Any other error, such as a timeout, means that it was
      // stopped.
      if (results.every(({ error }) => !error || error instanceof Failure))
        await record(title, () => runner.call(v.unknown(), 'check', title));
    }
  } finally {
    done.abort();
  }
  await record('there are no type errors', async () => {
    const { length } = await compiler('errors', job.files);
    if (length > 0) throw new Error(`The compiler found ${length} error${length > 1 ? 's' : ''}.`);
  });
  return results;
}
