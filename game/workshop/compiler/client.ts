/** Downloads, starts and calls the Web Worker that holds the TypeScript compiler. */
import { byId, inside, setText } from '../../site/dom.ts';
import { Caller } from '../../site/worker-rpc.ts';
import { loadError } from '../unavailable-error.ts';
import workerUrl from './compiler.ts?worker&url';
import type { Service } from './service.ts';

const RETRY_MS = 2000;

const started = download().then(async () => {
  const worker = new Caller(new Worker(workerUrl, { type: 'module' }));
  await worker.call('update', {}).catch(() => Promise.reject(loadError('The compiler')));
  return worker;
});

/** Calls a method of `Service` in the worker. Calls wait for it to load, and run in order. */
export async function compiler<Name extends keyof Service>(
  name: Name,
  ...args: Parameters<Service[Name]>
): Promise<ReturnType<Service[Name]>> {
  return (await started).call(name, ...args) as never;
}

/** Downloads the script into the browser's cache, because `new Worker` reports no progress. */
async function download(): Promise<void> {
  const label = inside(byId('loading'), 'span');
  const progress = byId<HTMLProgressElement>('progress');
  let bytes = 0;
  const counter = new WritableStream<Uint8Array>({
    write(chunk) {
      bytes += chunk.length;
      setText(label, 'Loading the compiler');
      if (progress.hasAttribute('max')) progress.value = bytes;
    },
  });
  try {
    await (await fetch(workerUrl)).body?.pipeTo(counter);
  } catch {
    // A content security policy may block `fetch` but allow `new Worker`. So if nothing arrived
    // although the browser is online, let the caller try to start the worker.
    if (navigator.onLine && bytes === 0) return;
    setText(label, 'Waiting for the network');
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    await download();
  }
}
