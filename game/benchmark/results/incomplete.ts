/** Works out from a run's rows whether to label the run as incomplete. */
import type { Row, Run } from './run-file.ts';

export const INCOMPLETE =
  'This run is incomplete: it was cancelled, so some results have fewer rounds or are missing.';
/** The label, as every release has worded it. */
const LABELS = [INCOMPLETE, 'The run was cancelled, so results have fewer rounds or are missing.'];

/**
 * Returns true if the row has figures from fewer rounds than the run planned. Ask this before runs
 * are merged, because they may have planned different numbers of rounds.
 */
export function isUnfinished({ figures }: Row, { rounds }: Run): boolean {
  return figures !== undefined && figures.roundMedians.length < rounds;
}

function hasUnfinishedRows(run: Run): boolean {
  return run.rows.some((row) => isUnfinished(row, run));
}

/** Returns the run with the label in its notes if it is incomplete, and without it otherwise. */
export function labelled(run: Run, isIncomplete: boolean = hasUnfinishedRows(run)): Run {
  const notes = run.notes.filter((note) => !LABELS.includes(note));
  return { ...run, notes: isIncomplete ? [...notes, INCOMPLETE] : notes };
}

/**
 * Removes the label from an imported run if its rows disprove it. Earlier releases kept the label
 * after the missing rounds had been measured. A file with no label never gets one, because it may
 * hold merged runs.
 */
export function withoutFalseLabel(run: Run): Run {
  const hasLabel = run.notes.some((note) => LABELS.includes(note));
  // A cancelled run of one round has no unfinished rows. Its other rows are just missing.
  return labelled(run, hasLabel && (run.rounds === 1 || hasUnfinishedRows(run)));
}
