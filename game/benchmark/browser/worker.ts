import { answer } from '../harness/handle-request.ts';
import type { Request, Timed } from '../harness/job.ts';

const cases = import.meta.glob<{ entries: Timed }>([
  '../cases/{builds,baselines}/*.ts',
  '!**/render.ts',
]);

self.addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  const cannotWeigh = (): Promise<number> =>
    Promise.reject(new Error('A worker cannot weigh itself.'));
  self.postMessage(await answer(data, (file) => cases[`../cases/${file}.ts`](), cannotWeigh));
});
