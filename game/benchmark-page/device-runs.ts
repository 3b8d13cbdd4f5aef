/**
 * The runs that were measured on this device, as the page stores them. They are stored unmerged,
 * oldest first, so that each keeps its own browser, notes and planned number of rounds.
 */
import { isUnfinished, labelled } from '../benchmark/results/incomplete.ts';
import { merged, type Row, type Run } from '../benchmark/results/run-file.ts';

/** More than any number of rounds that the page plans. */
const FINISHED = 1000;

/**
 * Runs can be merged only if they have the same key. A quick run plays fewer ticks before timing
 * starts, and an updated browser may have a different speed.
 */
export function keyOf({ quick, engine }: Pick<Run, 'quick' | 'engine'>): string {
  return `${quick ? 'quick' : 'full'}, ${engine}`;
}

/**
 * Adds a run, or replaces an earlier copy of it. For each case and size, only the run that got
 * furthest keeps its rows, or the newest run if several got equally far. A finished result is
 * therefore replaced only by another finished one.
 */
export function withRun(stored: readonly Run[], added: Run): Run[] {
  const runs = [...stored.filter(({ date }) => date !== added.date), added];
  return runs
    .map((run) => {
      const rivals = runs.filter((other) => keyOf(other) === keyOf(run));
      const isKept = (row: Row): boolean =>
        run === rivals.reduce((a, b) => (progress(b, row) >= progress(a, row) ? b : a));
      return { ...run, rows: run.rows.filter(isKept) };
    })
    .filter(({ rows }) => rows.length > 0);
}

/** Scores how far a run got with the case and size of `subject`, or gives -1 if it never began. */
function progress(run: Run, subject: Row): number {
  const rows = run.rows.filter((row) => row.case === subject.case && row.size === subject.size);
  if (rows.length === 0) return -1;
  return rows.reduce((sum, row) => {
    if (!row.figures) return sum;
    return sum + (isUnfinished(row, run) ? row.figures.roundMedians.length : FINISHED);
  }, 0);
}

/** Merges the stored runs into one run for each key. */
export function mergedByKey(stored: readonly Run[]): Map<string, Run> {
  const runs = new Map<string, Run>();
  for (const run of stored) runs.set(keyOf(run), merged(runs.get(keyOf(run)), labelled(run)));
  return runs;
}
