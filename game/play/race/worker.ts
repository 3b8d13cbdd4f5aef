/** One build's worker. It is asked to load a heat, and then to play it. */
import type { BuildName } from '../../builds.ts';
import type { WorkerReply } from '../../site/ask-worker.ts';
import { type Finish, type Framing, Heat, type Picture } from './heat.ts';

export type Request = { readonly build: BuildName; readonly size: number } | Framing;

let heat: Heat | undefined;

function reply(message: WorkerReply<Finish | undefined, Picture>): void {
  self.postMessage(message);
}

self.addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  try {
    if ('room' in data) return reply({ result: await heat?.play(data, (news) => reply({ news })) });
    // The last swarm must be free to go before the next is made.
    heat = undefined;
    heat = new Heat(data.build, data.size);
    reply({ result: undefined });
  } catch (error) {
    reply({ error: String(error) });
  }
});
