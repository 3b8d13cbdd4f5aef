/** The student's `console`. It prints what Node would, and sends it on at once, in case of a loop. */
import { formatWithOptions } from 'node-inspect-extracted';

export interface Logged {
  /** How many lines were lost just before these. */
  readonly dropped: number;
  readonly lines: readonly string[];
  /** Whether later lines are being held back. If the code now hangs, they never come. */
  readonly isBehind: boolean;
}

/** So many lines go singly in each spell. Of the rest, as many again are held for the next. */
const LINES_A_SPELL = 50;
const SPELL_MS = 100;
const FORMAT = { depth: 4, maxArrayLength: 12, maxStringLength: 500, breakLength: 60 };

/** Gives the function that sends whatever is being held. */
export function replaceConsole(send: (logged: Logged) => void): () => void {
  const held: string[] = [];
  let [dropped, sent, spellEnds] = [0, 0, 0];

  function flush(): void {
    if (held.length > 0) send({ dropped, lines: held.splice(0), isBehind: false });
    dropped = 0;
  }

  function log(...values: unknown[]): void {
    if (performance.now() > spellEnds) {
      flush();
      [sent, spellEnds] = [0, performance.now() + SPELL_MS];
    }
    const line = formatWithOptions(FORMAT, ...values);
    if (sent++ < LINES_A_SPELL) {
      send({ dropped: 0, lines: [line], isBehind: false });
      return;
    }
    if (held.push(line) === 1) send({ dropped: 0, lines: [], isBehind: true });
    if (held.length > LINES_A_SPELL && held.shift() !== undefined) dropped++;
  }

  const counts = new Map<string, number>();
  const started = new Map<string, number>();
  const timeLog = (label = 'default'): void =>
    log(`${label}: ${(performance.now() - (started.get(label) ?? Number.NaN)).toFixed(1)}ms`);
  const plain = [
    'log',
    'info',
    'warn',
    'error',
    'debug',
    'trace',
    'dir',
    'table',
    'group',
    'groupCollapsed',
  ];
  Object.assign(console, Object.fromEntries(plain.map((name) => [name, log])), {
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
