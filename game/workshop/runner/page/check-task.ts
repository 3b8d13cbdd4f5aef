/** Checks one task's files, as `npm run exercise` does in a clone. */
import * as v from 'valibot';
import type { Logged } from '../worker/console.ts';
import { Failure, type Job, Sandbox } from './runner-client.ts';
import { Declined } from './start-runner.ts';

export interface Result {
  readonly title: string;
  /** Null if it passed. */
  readonly error: Error | null;
}

interface Listeners {
  readonly onResult?: (result: Result) => void;
  readonly onLog?: (logged: Logged) => void;
}

/** The task is solved if no result has an error. It rejects when it is called off, or Declined. */
export async function checkTask(
  job: Job,
  countTypeErrors: () => Promise<number>,
  signal: AbortSignal,
  { onResult, onLog }: Listeners = {},
): Promise<Result[]> {
  const results: Result[] = [];
  async function note(title: string, check: () => Promise<unknown>): Promise<void> {
    const error = await check().then(
      () => null,
      (thrown: Error) => thrown,
    );
    signal.throwIfAborted();
    if (error instanceof Declined) throw error;
    results.push({ title, error });
    onResult?.({ title, error });
  }

  const done = new AbortController();
  const sandbox = new Sandbox(job, AbortSignal.any([signal, done.signal]), onLog);
  try {
    let titles: string[] = [];
    await note('the code loads', async () => {
      titles = await sandbox.load();
    });
    for (const title of titles) {
      // After anything worse than a Failure, such as an endless loop, the sandbox is gone.
      if (results.every(({ error }) => !error || error instanceof Failure))
        await note(title, () => sandbox.ask(v.unknown(), 'check', title));
    }
  } finally {
    done.abort();
  }
  await note('the compiler has no complaint', async () => {
    const count = await countTypeErrors();
    if (count > 0) throw new Error(`It finds ${count} type ${count === 1 ? 'error' : 'errors'}.`);
  });
  return results;
}
