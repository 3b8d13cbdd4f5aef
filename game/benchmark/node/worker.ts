/** The child process that the Node host starts. It answers one request, and is then killed. */
import { setImmediate } from 'node:timers/promises';
import type { GameSetup, Job, Measurement, Scenarios } from '../harness/job.ts';
import { measureMemory, measureTime } from '../harness/measure.ts';

export type Request = { readonly job: Job } | { readonly setup: GameSetup };

/**
 * Returns the bytes in use after garbage collection. It collects three times, because the memory
 * of typed arrays is outside the heap and is freed a little later.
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
