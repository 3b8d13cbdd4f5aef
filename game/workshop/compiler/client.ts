/**
 * Downloads and starts the Web Worker that holds the TypeScript compiler. The page calls that
 * worker through this module.
 */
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

/**
 * Calls a method of the `Service` class in the compiler's worker. Each call waits until the
 * compiler has loaded. Calls run in the order in which they were made.
 */
export async function compiler<Name extends keyof Service>(
  name: Name,
  ...args: Parameters<Service[Name]>
): Promise<ReturnType<Service[Name]>> {
  return (await started).call(name, ...args) as never;
}

/**
 * Downloads the worker's script into the browser's cache, and updates the progress bar. `new
 * Worker` could download the script too, but it does not report progress.
 */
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
    // If `fetch` received nothing although the browser is online, return without an error. The web
    // server's security rules may block `fetch` but still allow `new Worker`, so the caller should
    // try to start the worker anyway.
    if (navigator.onLine && bytes === 0) return;
    setText(label, 'Waiting for the network');
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    await download();
  }
}
