/** The page's side of the compiler. */
import { Caller } from '../../site/worker-rpc.ts';
import address from './compiler.ts?worker&url';
import type { Service } from './service.ts';

/** Calls are answered in order, and wait until the compiler has arrived. */
export type Compiler = <Name extends keyof Service>(
  name: Name,
  ...args: Parameters<Service[Name]>
) => Promise<ReturnType<Service[Name]>>;

const RETRY_MS = 2000;

/** `onProgress` is given null while the network is down. */
export function startCompiler(onProgress: (bytes: number | null) => void): Compiler {
  const started = download(onProgress).then(
    () => new Caller(new Worker(address, { type: 'module' })),
  );
  return async (name, ...args) => (await started).call(name, ...args) as never;
}

/** A worker does not say how far it has loaded, so its script is fetched first, into the cache. */
async function download(onProgress: (bytes: number | null) => void): Promise<void> {
  let bytes = 0;
  const counter = new WritableStream<Uint8Array>({
    write(chunk) {
      bytes += chunk.length;
      onProgress(bytes);
    },
  });
  try {
    await (await fetch(address)).body?.pipeTo(counter);
  } catch {
    // A policy may forbid the fetch and allow the worker, which says so if it fails too.
    if (navigator.onLine && bytes === 0) return;
    onProgress(null);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    await download(onProgress);
  }
}
