/**
 * Shows a progress line on standard error, but only in a terminal, so that it fills no log files.
 */
const EVERY_MS = 200;

let shownAt = performance.now();
let isShown = false;

export function showProgress(label: string, done: number, total: number): void {
  if (!process.stderr.isTTY || performance.now() - shownAt < EVERY_MS) return;
  shownAt = performance.now();
  isShown = true;
  const line = `${Math.floor((100 * done) / total)}% ${label}`.slice(
    0,
    (process.stderr.columns || 80) - 1,
  );
  process.stderr.write(`\r\x1b[K${line}`);
}

export function clearProgress(): void {
  if (isShown) process.stderr.write('\r\x1b[K');
  isShown = false;
}
