/** Converts a run to CSV. Add any new column at the end, so that existing scripts still work. */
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
 * Returns the 95% interval of the median. Files before version 3 store it. For newer files, it is
 * calculated from each round's median.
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
 * Matches each place where a spreadsheet could see a formula start. `quoted` inserts `'` there, so
 * that imported text cannot run. Some spreadsheets start a new cell after a separator such as `;`,
 * even inside quotes, so the pattern matches there too.
 */
const FORMULA_START = /(?<=^|[,;|\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function quoted(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? '');
  return `"${value.replace(FORMULA_START, "'").replaceAll('"', '""')}"`;
}
