/** Builds the result tables as rows of text, for the benchmark page and the `bench` command. */
import { CASES } from '../catalogue.ts';
import { isClear } from '../findings/ranking.ts';
import { amount, percent, range, times } from './format.ts';
import { type Figures, figuresOf, type Row, type Run } from './run-file.ts';
import { type Estimate, meanOf, pairedRatio } from './statistics.ts';

export const BATCH_NOTE =
  '* One operation was too short for the timer, so several were timed together. This hides the slowest ones.';

const HEADINGS = ['Entry', 'Mean', 'Ratio (95% interval)', 'Mean’s 95% interval', 'Rounds'];
/** The columns that show how much the time varied between operations. Memory tables lack them. */
const SPREAD_HEADINGS = ['Median', '99th percentile', 'Late'];

export interface Line {
  readonly row: Row;
  /** The ratio that decides the cell's colour. It is 1 if the result is too close to call. */
  readonly ratio: number;
  readonly cells: readonly string[];
}

/** Formats a ratio and its interval, such as "1.3× (0.73× to 2.4×, too close to call)". */
export function comparison(ratio: Estimate): string {
  const doubt = ratio.interval && !isClear(ratio) ? ', too close to call' : '';
  return `${times(ratio.value)} (${range(ratio, times)}${doubt})`;
}

/**
 * Returns the table for one case at one size. The rows are sorted by mean and compared with the
 * best, unless the entries choose their own baselines with `against`.
 */
export function tableOf(
  run: Run,
  name: string,
  size: number,
): { headings: string[]; lines: Line[] } {
  const entries = CASES.find((subject) => subject.name === name)?.entries ?? [];
  const hasBaselines = entries.some(({ against }) => against);
  const rank = (row: Row): number => row.figures?.mean ?? Number.MAX_VALUE;
  const found = run.rows.filter((row) => row.case === name && row.size === size);
  const rows = hasBaselines ? found : found.toSorted((a, b) => rank(a) - rank(b));
  const headings = rows[0]?.unit === 'bytes' ? HEADINGS : [...HEADINGS, ...SPREAD_HEADINGS];

  const lines = rows.map((row): Line => {
    const { entry, figures, unit, problem = 'no result' } = row;
    if (!figures)
      return { row, ratio: 1, cells: headings.map((_, i) => [entry, problem][i] ?? '') };
    const baseline = entries.find((each) => each.name === entry)?.against ?? entry;
    const base = (hasBaselines ? figuresOf(run, name, baseline, size) : rows[0].figures) ?? figures;
    const ratio = pairedRatio(figures, base);
    const cells = [
      entry,
      amount(figures.mean, unit),
      figures !== base ? comparison(ratio) : hasBaselines ? '1×' : 'best',
      range(meanOf(figures), (bound) => amount(bound, unit)),
      String(figures.roundMedians.length),
      ...(unit === 'ms' ? spreadCells(figures) : []),
    ];
    return { row, ratio: isClear(ratio) ? ratio.value : 1, cells };
  });
  return { headings, lines };
}

function spreadCells({ median, p99, batch, late }: Figures): string[] {
  const worst = `${amount(p99)}${batch > 1 ? '*' : ''}`;
  return [amount(median), worst, late === undefined ? 'unknown' : percent(late)];
}

/**
 * Returns a table of the parts of a total, such as the steps of a tick, with a column for each
 * entry. The table is empty if the case has no parts.
 */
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
