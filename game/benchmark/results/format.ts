/** Formats benchmark numbers and names as text for people to read. */
import { grouped } from '../../../shared/formats/check.ts';
import { type Case, CLASSIC, casesNamed, DESIGN_LABELS, DESIGN_NAMES } from '../catalogue.ts';
import type { Row, Run } from './run-file.ts';
import type { Estimate } from './statistics.ts';

/** Rounds to two significant digits. Measured times vary too much for more digits to be useful. */
export function rounded(value: number): string {
  return grouped(Number(value.toPrecision(2)));
}

/** Formats milliseconds or bytes in the unit that suits their size, such as "40 µs" or "3 KB". */
export function amount(value: number, unit: Row['unit'] = 'ms'): string {
  // Round before changing the unit, or 0.745 ms would be both "0.74 ms" and "750 µs".
  const short = Number(value.toPrecision(2));
  if (unit === 'bytes') return short < 1000 ? `${rounded(short)} B` : `${rounded(short / 1000)} KB`;
  if (short < 0.001) return `${rounded(short * 1e6)} ns`;
  return short < 1 ? `${rounded(short * 1000)} µs` : `${rounded(short)} ms`;
}

export function times(ratio: number): string {
  return `${rounded(ratio)}×`;
}

export function percent(share: number): string {
  return `${rounded(share * 100)}%`;
}

/** Formats the smallest and largest values as "A to B", or just "A" if both give the same text. */
export function span(values: readonly number[], show: (value: number) => string): string {
  return [...new Set([Math.min(...values), Math.max(...values)].map((end) => show(end)))].join(
    ' to ',
  );
}

/** Formats an estimate's interval, such as "1.2 ms to 1.4 ms". */
export function range({ interval }: Estimate, show: (bound: number) => string): string {
  return interval ? span(interval, show) : 'no interval';
}

/** Returns a label for a benchmark size, such as "1,000 entities", "4 kinds" or "16 queries". */
export function sizeName(size: number, { varies }: Pick<Case, 'varies'> = {}): string {
  if (varies)
    return size === 1 ? { kinds: '1 kind', queries: '1 query' }[varies] : `${size} ${varies}`;
  return size === CLASSIC ? 'classic game' : `${grouped(size)} entities`;
}

/** Returns an entry's name as people read it, such as "plain objects" for `mutable`. */
export function entryLabel(entry: string): string {
  const design = DESIGN_NAMES.find((name) => entry === name || entry === `${name}-aged`);
  return design ? entry.replace(design, DESIGN_LABELS[design]).replace('-', ', ') : entry;
}

/** Names one result, such as "Rollback, ECS, 1,000 entities". */
export function rowName(row: Pick<Row, 'case' | 'entry' | 'size'>): string {
  const [benchCase] = casesNamed(row.case);
  return `${benchCase?.title ?? row.case}, ${entryLabel(row.entry)}, ${sizeName(row.size, benchCase)}`;
}

/** Formats a rough waiting time, such as "about 20 seconds". */
export function duration(ms: number): string {
  const seconds = Math.max(5, 5 * Math.round(ms / 5000));
  return seconds < 90
    ? `about ${seconds} seconds`
    : `about ${rounded(Math.round(seconds / 60))} minutes`;
}

/** Returns the name of the run's engine, without its version. */
export function engineName({ engine }: Run): string {
  return engine.replace(/ \d.*/, '');
}

/** Describes where, when and how a run was measured. */
export function conditions({ engine, machine, date, quick, timerResolutionMs }: Run): string {
  const timer = `timer resolution ${amount(timerResolutionMs)}`;
  return `${engine} on ${machine}, ${date.slice(0, 10)}; ${quick ? 'quick' : 'full'} run; ${timer}`;
}
