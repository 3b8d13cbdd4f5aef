/** Estimates how many entities each design can update in half a frame, in each engine. */
import { grouped } from '../../../shared/formats/check.ts';
import { DESIGN_LABELS, DESIGN_NAMES, WORKLOADS } from '../catalogue.ts';
import { engineName, rounded } from '../results/format.ts';
import { type Figures, figuresOf, type Run, sizesOf } from '../results/run-file.ts';
import { FRAME_MS, meanOf } from '../results/statistics.ts';

/** The other half of the frame is left for drawing. */
const BUDGET_MS = FRAME_MS / 2;

/** Returns the table, with its headings first. A case needs two measured sizes to be included. */
export function capacityTable(runs: readonly Run[]): string[][] {
  const rows = WORKLOADS.flatMap(({ name, title }) =>
    runs
      .filter((run) => sizesOf(run, name).length > 1)
      .map((run) => [
        `${title}: ${engineName(run)}`,
        ...DESIGN_NAMES.map((design) => capacity(run, name, design)),
      ]),
  );
  const headings = ['Entities in half a frame', ...DESIGN_NAMES.map((name) => DESIGN_LABELS[name])];
  return rows.length > 0 ? [headings, ...rows] : [];
}

/** Returns one estimate and its 95% interval, such as "about 8,300 (8,100 to 8,500)". */
export function capacity(run: Run, caseName: string, design: string): string {
  const sizes = sizesOf(run, caseName);
  const all = sizes.map((size) => figuresOf(run, caseName, design, size));
  // Ignore every size above one that failed, because it may have failed by being too slow.
  const known = (all.includes(undefined) ? all.slice(0, all.indexOf(undefined)) : all) as Figures[];
  if (known.length === 0) return '–';
  const sizeBy = (ms: (figures: Figures) => number): number => sizeAtBudget(sizes, known.map(ms));
  const likely = sizeBy(({ mean }) => mean);
  const least = sizeBy((figures) => meanOf(figures).interval?.[1] ?? figures.mean);
  const most = sizeBy((figures) => meanOf(figures).interval?.[0] ?? figures.mean);

  const inWords = (count: number): string => {
    if (count === 0) return `under ${grouped(sizes[0])}`;
    return count === Infinity ? `over ${grouped(sizes[known.length - 1])}` : rounded(count);
  };
  const range = least === most ? inWords(least) : `${inWords(least)} to ${inWords(most)}`;
  if (likely === 0 || likely === Infinity) return range;
  return least === most ? `about ${range}` : `about ${inWords(likely)} (${range})`;
}

/**
 * Interpolates, on a logarithmic scale, the size that takes exactly BUDGET_MS. Returns 0 if even
 * the smallest size takes too long, and Infinity if even the largest is fast enough.
 */
function sizeAtBudget(sizes: readonly number[], times: readonly number[]): number {
  const over = times.findIndex((ms) => ms > BUDGET_MS);
  if (over < 1) return over === 0 ? 0 : Infinity;
  const along = Math.log(BUDGET_MS / times[over - 1]) / Math.log(times[over] / times[over - 1]);
  return sizes[over - 1] * (sizes[over] / sizes[over - 1]) ** along;
}
