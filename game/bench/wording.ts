/** Figures as people read them. */
import { grouped } from '../../shared/formats/check.ts';
import { CLASSIC } from './catalogue.ts';
import type { Figures, Row, Run } from './results.ts';
import { isTooClose } from './statistics.ts';

function digits(value: number, count = 3): string {
  return grouped(Number(value.toPrecision(count)));
}

export function amount(value: number, unit: Row['unit'] = 'ms'): string {
  if (unit === 'bytes') return value < 1000 ? `${digits(value)} B` : `${digits(value / 1000)} KB`;
  if (value < 0.001) return `${digits(value * 1e6)} ns`;
  return value < 1 ? `${digits(value * 1000)} µs` : `${digits(value)} ms`;
}

export function times(ratio: number): string {
  return `${digits(ratio, ratio >= 1 && ratio < 2 ? 3 : 2)}×`;
}

/** What to say where `isTooClose`. */
export function doubt({ interval }: Figures): string {
  return interval ? 'too close to call' : 'from one round only';
}

export function sizeName(size: number): string {
  return size === CLASSIC ? 'classic game' : `${grouped(size)} entities`;
}

export function conditions({
  engine,
  machine,
  date,
  rounds,
  quick,
  timerResolutionMs,
}: Run): string {
  const effort = `${quick ? 'quick run' : 'full run'} of ${rounds} round${rounds === 1 ? '' : 's'}`;
  return `${engine} on ${machine}, ${date.slice(0, 10)}; ${effort}; timer resolution ${amount(timerResolutionMs)}`;
}

export const HEADINGS = [
  'Entry',
  'Median',
  'Against the best',
  '95% interval',
  'Mean',
  '99th percentile',
];

export interface Line {
  readonly row: Row;
  /** To the lowest median of the heat; 1 if the two are too close to call. */
  readonly ratio: number;
  /** Under HEADINGS. */
  readonly cells: readonly string[];
}

/** The table for one case at one size, best first. */
export function linesOf(run: Run, name: string, size: number): Line[] {
  const rank = (row: Row): number => row.figures?.median ?? Number.MAX_VALUE;
  const rows = run.rows
    .filter((row) => row.case === name && row.size === size)
    .sort((a, b) => rank(a) - rank(b));
  const best = rows[0]?.figures;
  return rows.map((row) => {
    const { entry, figures, unit, problem } = row;
    if (!figures || !best)
      return { row, ratio: 1, cells: [entry, problem ?? 'no result', '', '', '', ''] };
    const ratio = figures.median / best.median;
    const isClose = figures !== best && isTooClose(figures, best);
    const against =
      figures === best ? 'best' : `${times(ratio)}${isClose ? `, ${doubt(figures)}` : ''}`;
    const interval = figures.interval?.map((bound) => amount(bound, unit)).join(' to ') ?? 'none';
    const p99 = `${amount(figures.p99, unit)}${figures.batch > 1 ? '*' : ''}`;
    const cells = [
      entry,
      amount(figures.median, unit),
      against,
      interval,
      amount(figures.mean, unit),
      p99,
    ];
    return { row, ratio: isClose && figures.interval ? 1 : ratio, cells };
  });
}

export const BATCH_NOTE =
  '* Timed in batches, as one operation is too short for the timer. That hides the worst ones.';

/** A row for each part and a column for each entry, or nothing if the case has no parts. */
export function partsOf(run: Run, name: string, size: number): string[][] {
  const rows = run.rows.filter(
    (row) => row.case === name && row.size === size && row.figures?.parts,
  );
  const parts = Object.keys(rows[0]?.figures?.parts ?? {});
  if (parts.length === 0) return [];
  const lines = parts.map((part) => [
    part,
    ...rows.map(({ figures, unit }) => amount(figures?.parts?.[part] ?? 0, unit)),
  ]);
  return [['Part', ...rows.map(({ entry }) => entry)], ...lines];
}
