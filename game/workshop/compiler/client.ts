/** Downloads and starts the compiler's worker, and lets the page call the worker's methods. */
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

/** Calls a method of the compiler's Service. Calls wait for the compiler to load, and run in order. */
export async function compiler<Name extends keyof Service>(
  name: Name,
  ...args: Parameters<Service[Name]>
): Promise<ReturnType<Service[Name]>> {
  return (await started).call(name, ...args) as never;
}

/** Fetches the worker's script into the browser's cache, because `new Worker` reports no progress. */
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
    // A content security policy may block this fetch but allow the worker, so try the worker anyway.
    if (navigator.onLine && bytes === 0) return;
    setText(label, 'Waiting for the network');
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    await download();
  }
}
