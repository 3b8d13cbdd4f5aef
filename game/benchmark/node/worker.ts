/** The benchmark's child process. host.ts starts it, sends it one request, and then kills it. */
import { setImmediate } from 'node:timers/promises';
import type { GameSetup, Job, Measurement, Scenarios } from '../harness/job.ts';
import { measureMemory, measureTime } from '../harness/measure.ts';

export type Request = { readonly job: Job } | { readonly setup: GameSetup };

/**
 * Collects garbage three times before reading, because the data of typed arrays is outside the heap
 * and is freed a little later.
 */
async function readMemory(): Promise<number> {
  for (let i = 0; i < 3; i++) {
    globalThis.gc?.();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function handle(request: Request): Promise<Measurement | Scenarios> {
  if ('setup' in request)
    return (await import('../harness/scenario.ts')).scenariosAsJson(request.setup);
  const { job } = request;
  const { entries } = await import(`../cases/${job.file}.js`);
  return (job.measures === 'bytes' ? measureMemory : measureTime)(job, entries, readMemory);
}

process.once('message', (request: Request) =>
  handle(request).then(
    (result) => process.send?.({ result }),
    (error) => process.send?.({ error: String(error) }),
  ),
);
