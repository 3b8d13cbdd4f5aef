/**
 * Replaces `console` for the student's code, and formats values as Node does. Lines are sent at
 * once, so they appear even if the code then enters an endless loop.
 */
import { formatWithOptions } from 'node-inspect-extracted';

export interface Logged {
  /** How many lines were dropped just before `lines`. */
  readonly dropped: number;
  readonly lines: readonly string[];
  /** True if more lines are waiting to be sent. After an endless loop, they may never arrive. */
  readonly isBehind: boolean;
}

/**
 * This many lines are sent at once in each interval. Later lines wait in a queue of the same
 * length, which drops its oldest line when it is full.
 */
const LINES_PER_INTERVAL = 50;
const INTERVAL_MS = 100;
const FORMAT = { depth: 4, maxArrayLength: 12, maxStringLength: 500, breakLength: 60 };

/** Passes all console output to `send`. Returns a function that sends the queued lines. */
export function replaceConsole(send: (logged: Logged) => void): () => void {
  const queue: string[] = [];
  let [dropped, sent, intervalEnd] = [0, 0, 0];

  function flush(): void {
    if (queue.length > 0) send({ dropped, lines: queue.splice(0), isBehind: false });
    dropped = 0;
  }

  function log(...values: unknown[]): void {
    if (performance.now() > intervalEnd) {
      flush();
      [sent, intervalEnd] = [0, performance.now() + INTERVAL_MS];
    }
    const line = formatWithOptions(FORMAT, ...values);
    if (sent++ < LINES_PER_INTERVAL) {
      send({ dropped: 0, lines: [line], isBehind: false });
      return;
    }
    if (queue.push(line) === 1) send({ dropped: 0, lines: [], isBehind: true });
    if (queue.length > LINES_PER_INTERVAL && queue.shift() !== undefined) dropped++;
  }

  const counts = new Map<string, number>();
  const started = new Map<string, number>();
  const timeLog = (label = 'default'): void =>
    log(`${label}: ${(performance.now() - (started.get(label) ?? Number.NaN)).toFixed(1)}ms`);
  // Every console method prints its arguments like console.log, except for the methods below.
  Object.assign(console, Object.fromEntries(Object.keys(console).map((name) => [name, log])), {
    assert: (holds: unknown, ...values: unknown[]) => holds || log('Assertion failed:', ...values),
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => counts.delete(label),
    groupEnd() {},
    time: (label = 'default') => started.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  });
  return flush;
}
