/** One request to a Web Worker, which is how the benchmark and the race give a build its own heap. */

/** A worker may send any amount of news before its result. */
export type WorkerReply<Result, News = never> =
  { readonly result: Result } | { readonly news: News } | { readonly error: string };

/** An abort stops the waiting. To stop the work as well, terminate the worker. */
export function askWorker<Result, News = never>(
  worker: Worker,
  request: unknown,
  signal: AbortSignal,
  onNews?: (news: News) => void,
): Promise<Result> {
  const finished = new AbortController();
  return new Promise<Result>((resolve, reject) => {
    signal.throwIfAborted();
    const crashed = (cause: string): void => reject(new Error(`the worker crashed: ${cause}`));
    const onError = (event: ErrorEvent): void => {
      event.preventDefault();
      crashed(event.message ?? 'it did not load');
    };
    const onReply = ({ data }: MessageEvent<WorkerReply<Result, News>>): void => {
      if ('news' in data) onNews?.(data.news);
      else if ('result' in data) resolve(data.result);
      else crashed(data.error);
    };
    signal.addEventListener('abort', () => reject(signal.reason), { signal: finished.signal });
    worker.addEventListener('error', onError, { signal: finished.signal });
    worker.addEventListener('message', onReply, { signal: finished.signal });
    worker.postMessage(request);
  }).finally(() => finished.abort());
}
