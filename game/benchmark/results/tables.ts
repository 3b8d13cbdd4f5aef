/** The tables for one case at one size, as text, for the page and the terminal alike. */
import { CASES } from '../catalogue.ts';
import { isClear } from '../findings/ranking.ts';
import { amount, percent, range, times } from './format.ts';
import { type Figures, figuresOf, type Row, type Run } from './run-file.ts';
import { type Estimate, meanOf, pairedRatio } from './statistics.ts';

export const BATCH_NOTE =
  '* Timed in batches, as one operation is too short for the timer. That hides the worst ones.';

const HEADINGS = ['Entry', 'Mean', 'Ratio (95% interval)', 'Mean’s 95% interval', 'Rounds'];
const TAIL = ['Median', '99th percentile', 'Late'];

export interface Line {
  readonly row: Row;
  /** As in its cell, but 1 unless the difference is clear. */
  readonly ratio: number;
  readonly cells: readonly string[];
}

export function comparison(ratio: Estimate): string {
  const doubt = ratio.interval && !isClear(ratio) ? ', too close to call' : '';
  return `${times(ratio.value)} (${range(ratio, times)}${doubt})`;
}

/** Best first, with each entry's ratio to the best; or in pairs, where entries have twins. */
export function tableOf(
  run: Run,
  name: string,
  size: number,
): { headings: string[]; lines: Line[] } {
  const entries = CASES.find((subject) => subject.name === name)?.entries ?? [];
  const hasTwins = entries.some(({ against }) => against);
  const rank = (row: Row): number => row.figures?.mean ?? Number.MAX_VALUE;
  const found = run.rows.filter((row) => row.case === name && row.size === size);
  const rows = hasTwins ? found : found.toSorted((a, b) => rank(a) - rank(b));
  const headings = rows[0]?.unit === 'bytes' ? HEADINGS : [...HEADINGS, ...TAIL];

  const lines = rows.map((row): Line => {
    const { entry, figures, unit, problem = 'no result' } = row;
    if (!figures)
      return { row, ratio: 1, cells: headings.map((_, i) => [entry, problem][i] ?? '') };
    const twin = entries.find((each) => each.name === entry)?.against ?? entry;
    const base = (hasTwins ? figuresOf(run, name, twin, size) : rows[0].figures) ?? figures;
    const ratio = pairedRatio(figures, base);
    const cells = [
      entry,
      amount(figures.mean, unit),
      figures !== base ? comparison(ratio) : hasTwins ? '1×' : 'best',
      range(meanOf(figures), (bound) => amount(bound, unit)),
      String(figures.roundMedians.length),
      ...(unit === 'ms' ? tailOf(figures) : []),
    ];
    return { row, ratio: isClear(ratio) ? ratio.value : 1, cells };
  });
  return { headings, lines };
}

function tailOf({ median, p99, batch, late }: Figures): string[] {
  const worst = `${amount(p99)}${batch > 1 ? '*' : ''}`;
  return [amount(median), worst, late === undefined ? 'unknown' : percent(late)];
}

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
