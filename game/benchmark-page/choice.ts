/** The visitor's choices in the benchmark page's form, and how the page's URL stores them. */
import { grouped } from '../../shared/formats/check.ts';
import { parseChoice, parseCount } from '../../shared/formats/options.ts';
import { type Case, SIZES, WORKLOADS } from '../benchmark/catalogue.ts';
import type { Run } from '../benchmark/results/run-file.ts';
import { urlParameterReader } from '../site/url-parameters.ts';

export interface Choice {
  /** The number of entities. */
  readonly size: number;
  /** True if most entities do not move. */
  readonly still: boolean;
  readonly rollback: boolean;
}

const DEFAULT_SIZE = 10_000;

/** Returns the case that measures the chosen game. */
export function workloadOf({ still, rollback }: Choice): Case {
  const name = rollback ? (still ? 'still-rollback' : 'rollback') : still ? 'still' : 'swarm';
  return WORKLOADS.find((workload) => workload.name === name) as Case;
}

/** Returns the choice that a run measured, if it measured exactly one. */
export function choiceIn({ rows }: Run): Choice | undefined {
  if (rows.length === 0) return undefined;
  const [{ case: name, size }] = rows;
  const workload = WORKLOADS.find((each) => each.name === name);
  if (!workload || rows.some((row) => row.case !== name || row.size !== size)) return undefined;
  return { size, still: workload.still ?? false, rollback: name.endsWith('rollback') };
}

/** Returns the first of the ascending `sizes` that is at least `wanted`, or else the largest. */
export function roundUpTo(sizes: readonly number[], wanted: number): number {
  return sizes.find((size) => size >= wanted) ?? Math.max(...sizes);
}

export function toQueryString({ size, still, rollback }: Choice): string {
  return `?entities=${size}&moving=${still ? 'few' : 'most'}&rollback=${rollback ? 'yes' : 'no'}`;
}

/** Reads the form's settings from a URL's query string. Calls `warn` for each unusable value. */
export function fromQueryString(search: string, warn: (message: string) => void): Choice {
  // A link that was copied from a sentence may end with its full stop.
  const read = urlParameterReader(search.replace(/\p{P}+$/u, ''), warn);
  const wanted = read('entities', (text) => parseCount(text, 'entities', 1, 1e9)) ?? DEFAULT_SIZE;
  const size = roundUpTo(SIZES, wanted);
  if (size !== wanted)
    warn(`The slider has no step for ${grouped(wanted)} entities. It is set to ${grouped(size)}.`);
  return {
    size,
    still: read('moving', (text) => parseChoice(text, 'moving', ['most', 'few'])) === 'few',
    rollback: read('rollback', (text) => parseChoice(text, 'rollback', ['yes', 'no'])) === 'yes',
  };
}
