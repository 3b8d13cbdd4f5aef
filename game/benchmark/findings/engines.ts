/** Estimates how many entities each design can update in half a frame, in each engine. */
import { grouped } from '../../../shared/formats/check.ts';
import { DESIGN_LABELS, DESIGN_NAMES, WORKLOADS } from '../catalogue.ts';
import { engineName, rounded } from '../results/format.ts';
import { type Figures, figuresOf, type Run, sizesOf } from '../results/run-file.ts';
import { FRAME_MS, meanOf } from '../results/statistics.ts';

/** We allow the game's rules half of a frame, and leave the other half for drawing. */
const BUDGET_MS = FRAME_MS / 2;

/**
 * Returns a table of the entities that fit in half a frame, with its headings as the first row. It
 * leaves out a case that was measured at only one size, because the estimate needs two.
 */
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

/**
 * Describes how many entities fit in half a frame, such as "about 8,300 (8,100 to 8,500)". The
 * first number comes from the mean times, and the range from the two ends of their 95% intervals.
 */
export function capacity(run: Run, caseName: string, design: string): string {
  const sizes = sizesOf(run, caseName);
  const all = sizes.map((size) => figuresOf(run, caseName, design, size));
  // Stop at the first size that failed, because the design may have been too slow to finish it.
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
 * Returns the number of entities at which the time reaches BUDGET_MS, by interpolating between two
 * measured sizes on a logarithmic scale. Returns 0 if no size fits, and Infinity if all of them do.
 */
function sizeAtBudget(sizes: readonly number[], times: readonly number[]): number {
  const over = times.findIndex((ms) => ms > BUDGET_MS);
  if (over < 1) return over === 0 ? 0 : Infinity;
  const along = Math.log(BUDGET_MS / times[over - 1]) / Math.log(times[over] / times[over - 1]);
  return sizes[over - 1] * (sizes[over] / sizes[over - 1]) ** along;
}
