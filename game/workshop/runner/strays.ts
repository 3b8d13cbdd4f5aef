/** Errors that nobody is there to catch: from an async function that is not awaited, or a timer. */

const strays: unknown[] = [];
const markers = new Map<unknown, () => void>();

self.addEventListener('error', (event) => {
  event.preventDefault();
  strays.push(event.error ?? event.message);
});
self.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  const reached = markers.get(event.reason);
  if (reached) reached();
  else strays.push(event.reason);
});

/** Those since the last call. Rejections are told late but in order, so it waits for one of its own. */
export async function takeStrays(): Promise<unknown[]> {
  const marker = {};
  // First let the promises that are under way get as far as they can.
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise<void>((resolve) => {
    markers.set(marker, resolve);
    void Promise.reject(marker);
  });
  markers.delete(marker);
  return strays.splice(0);
}
