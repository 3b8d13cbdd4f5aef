/**
 * Converts benchmark results to CSV. If you add a CSV column, add it at the end, so that scripts
 * that read these files still work.
 */
import { casesNamed, entitiesIn } from '../catalogue.ts';
import { isOldMutable, OLD_MUTABLE, type Row, type Run } from './run-file.ts';
import { meanOf } from './statistics.ts';

type Cell = string | number | undefined;

const COLUMNS: Readonly<Record<string, (row: Row, run: Run) => Cell>> = {
  case: (row) => row.case,
  entry: ({ entry }) => entry,
  entities: (row) => entitiesIn(casesNamed(row.case)[0] ?? {}, row.size),
  unit: ({ unit }) => unit,
  median: ({ figures }) => figures?.median,
  mean: ({ figures }) => figures?.mean,
  p99: ({ figures }) => figures?.p99,
  lowestRoundMedian: ({ figures }) => figures?.roundMedians.toSorted((a, b) => a - b).at(0),
  highestRoundMedian: ({ figures }) => figures?.roundMedians.toSorted((a, b) => a - b).at(-1),
  rounds: ({ figures }) => figures?.roundMedians.length,
  batch: ({ figures }) => figures?.batch,
  problem: ({ problem }) => problem,
  engine: (_, { engine }) => engine,
  machine: (_, { machine }) => machine,
  meanLow95: ({ figures }) => figures && meanOf(figures).interval?.[0],
  meanHigh95: ({ figures }) => figures && meanOf(figures).interval?.[1],
  late: ({ figures }) => figures?.late,
  kinds: (row) => (row.case === 'kinds' ? row.size : undefined),
  queries: (row) => (row.case === 'queries' ? row.size : undefined),
  note: (row, run) => (isOldMutable(run, row) ? OLD_MUTABLE : undefined),
  low95: (row, run) => medianInterval(row, run)?.[0],
  high95: (row, run) => medianInterval(row, run)?.[1],
};

/**
 * Returns the values for the CSV columns `low95` and `high95`. They are the ends of the range that
 * very probably contains the true median (a 95% confidence interval). Result files before version 3
 * store this range. For newer files, it is calculated from the median of each round of measurement.
 */
function medianInterval({ figures }: Row, { version }: Run): [number, number] | null | undefined {
  if (!figures || version === 2) return figures?.interval;
  return meanOf({ ...figures, mean: figures.median, roundMeans: figures.roundMedians }).interval;
}

export function toCsv(run: Run): string {
  const lines = run.rows.map((row) => Object.values(COLUMNS).map((read) => quoted(read(row, run))));
  return [Object.keys(COLUMNS), ...lines].map((cells) => `${cells.join(',')}\r\n`).join('');
}

/**
 * Matches each place in a text where a spreadsheet could see the start of a formula, such as
 * `=1+1`. The `quoted` function inserts `'` there, so that text from an imported file cannot run as
 * a formula. The pattern also matches after a separator such as `;`, because some spreadsheets
 * start a new cell there, even inside quotes.
 */
const FORMULA_START = /(?<=^|[,;|\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function quoted(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? '');
  return `"${value.replace(FORMULA_START, "'").replaceAll('"', '""')}"`;
}
