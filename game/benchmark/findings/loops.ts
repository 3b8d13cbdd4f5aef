/** What the cases `kinds` and `queries` show. */
import { FIXED_ENTITIES, REPLACED } from '../catalogue.ts';
import { engineName, listed, times } from '../results/format.ts';
import { figuresOf, type Run, sizesOf } from '../results/run-file.ts';

/** A rise of less than this, from one number of kinds to the next, is no step. */
const STEP = 2;

/** The time of one operation, over the things that it handles. */
export function nanosecondsEach(ms: number, name: string, size: number): number {
  const things = name === 'queries' ? REPLACED : name === 'kinds' ? FIXED_ENTITIES : size;
  return (ms * 1e6) / things;
}

/** How many times as long an entry takes at one size as at another, in each run that has both. */
export function growths(
  runs: readonly Run[],
  name: string,
  entry: string,
  from: number,
  to: number,
): number[] {
  return runs.flatMap((run) => {
    const [before, after] = [from, to].map((size) => figuresOf(run, name, entry, size));
    return before && after ? [after.mean / before.mean] : [];
  });
}

/** Where one list of subclasses slows the most, in each engine. */
export function steps(runs: readonly Run[]): string {
  const found = runs.map((run) => {
    const sizes = sizesOf(run, 'kinds');
    const [steepest] = sizes
      .slice(1)
      .map((to, i) => ({
        from: sizes[i],
        to,
        by: growths([run], 'kinds', 'subclasses', sizes[i], to)[0],
      }))
      .sort((a, b) => b.by - a.by);
    return steepest?.by >= STEP
      ? `${times(steepest.by)} from ${steepest.from} to ${steepest.to} kinds in ${engineName(run)}`
      : `less than ${times(STEP)} in ${engineName(run)}`;
  });
  return `The steepest step for subclasses in one list is ${listed(found)}.`;
}
