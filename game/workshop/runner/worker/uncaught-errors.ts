/** Errors that nobody is there to catch: from an async function that is not awaited, or a timer. */

const strays: unknown[] = [];

self.addEventListener('error', (event) => {
  event.preventDefault();
  strays.push(event.error ?? event.message);
});
self.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  strays.push(event.reason);
});

/** Those since the last call. */
export async function takeStrays(): Promise<unknown[]> {
  // Promises get as far as they can in the first wait, and the browser tells of them in the second.
  for (let wait = 0; wait < 2; wait++) await new Promise((resolve) => setTimeout(resolve));
  return strays.splice(0);
}
