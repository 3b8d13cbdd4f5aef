/** Figures as people read them. */
import { grouped } from '../../../shared/formats/check.ts';
import { type Case, CLASSIC } from '../catalogue.ts';
import type { Row, Run } from './run-file.ts';
import { type Estimate, FRAME_MS } from './statistics.ts';

/** Every figure has two digits. Its interval, where there is one, says how far to trust them. */
export function rounded(value: number): string {
  return grouped(Number(value.toPrecision(2)));
}

export function amount(value: number, unit: Row['unit'] = 'ms'): string {
  if (unit === 'bytes') return value < 995 ? `${rounded(value)} B` : `${rounded(value / 1000)} KB`;
  if (value < 0.000995) return `${rounded(value * 1e6)} ns`;
  return value < 0.995 ? `${rounded(value * 1000)} µs` : `${rounded(value)} ms`;
}

export function times(ratio: number): string {
  return `${rounded(ratio)}×`;
}

export function percent(share: number): string {
  return `${rounded(share * 100)}%`;
}

export function frameShare(ms: number): string {
  return percent(ms / FRAME_MS);
}

/** From the least to the most. */
export function span(values: readonly number[], show: (value: number) => string): string {
  return [...new Set([Math.min(...values), Math.max(...values)].map((end) => show(end)))].join(
    ' to ',
  );
}

export function range({ interval }: Estimate, show: (bound: number) => string): string {
  return interval ? span(interval, show) : 'no interval';
}

export function sizeName(size: number, { varies }: Pick<Case, 'varies'> = {}): string {
  if (varies)
    return size === 1 ? { kinds: '1 kind', queries: '1 query' }[varies] : `${size} ${varies}`;
  return size === CLASSIC ? 'classic game' : `${grouped(size)} entities`;
}

export function listed(words: readonly string[], type: 'and' | 'or' = 'and'): string {
  const style = { type: type === 'and' ? 'conjunction' : 'disjunction' } as const;
  return new Intl.ListFormat('en-GB', style).format(words);
}

export function duration(ms: number): string {
  const seconds = Math.max(5, 5 * Math.round(ms / 5000));
  return seconds < 90
    ? `about ${seconds} seconds`
    : `about ${rounded(Math.round(seconds / 60))} minutes`;
}

/** Without its version. */
export function engineName({ engine }: Run): string {
  return engine.replace(/ \d.*/, '');
}

export function origin({ engine, machine }: Run): string {
  return `Measured in ${engine}, on ${machine}.`;
}

export function serverCaveat({ engine }: Run): string {
  return `These figures are from ${engine} on a server. A phone is likely to be several times slower: the button measures your own device.`;
}

export function conditions({ engine, machine, date, quick, timerResolutionMs }: Run): string {
  const timer = `timer resolution ${amount(timerResolutionMs)}`;
  return `${engine} on ${machine}, ${date.slice(0, 10)}; ${quick ? 'quick' : 'full'} run; ${timer}`;
}
