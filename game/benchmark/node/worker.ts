import { setImmediate } from 'node:timers/promises';
import { answer } from '../harness/handle-request.ts';
import type { Request } from '../harness/job.ts';

/** Typed arrays live outside the heap, and are freed a moment after a collection. */
async function weigh(): Promise<number> {
  for (let i = 0; i < 3; i++) {
    globalThis.gc?.();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

process.once('message', async (request: Request) => {
  process.send?.(await answer(request, (file) => import(`../cases/${file}.js`), weigh));
});
