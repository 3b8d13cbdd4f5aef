/**
 * The file format for the results of a benchmark run, and functions to read and combine results.
 */
import * as v from 'valibot';
import {
  check,
  exactly,
  InputError,
  integerIn,
  numberIn,
  oneOf,
  version,
} from '../../../shared/formats/check.ts';
import { readJson } from '../../../shared/formats/json.ts';
import { casesNamed } from '../catalogue.ts';

export const RUN_FORMAT = 'twin-rocks-benchmark';
export const RUN_VERSION = 3;
const MOST_ROWS = 2000;
/** The percentiles of the measured values that are stored in the `spread` field, in this order. */
export const PERCENTILES = [0, 5, 25, 50, 75, 95, 99, 100] as const;

const amount = numberIn(0, 1e12);
const text = v.pipe(
  v.string('must be text'),
  v.maxLength(1000, 'must be at most 1,000 characters'),
);

const figuresSchema = exactly({
  median: amount,
  mean: amount,
  p99: amount,
  /**
   * The benchmark repeats its measurements in several rounds. This is the mean of each round, in
   * order, so that two results can be compared round by round. Version 1 files lack this field.
   */
  roundMeans: v.optional(v.array(amount)),
  /**
   * The fraction of timed calls that took longer than one frame (16.7 ms). The field is missing if
   * the fraction is unknown, which can happen when several calls are timed together.
   */
  late: v.optional(numberIn(0, 1)),
  /**
   * The range that very probably contains the true mean of `roundMedians` (a 95% confidence
   * interval). Files before version 3 store the range for the median of `roundMedians` instead.
   */
  interval: v.nullable(v.strictTuple([amount, amount])),
  roundMedians: v.array(amount),
  spread: v.pipe(
    v.array(amount),
    v.length(PERCENTILES.length, `must hold ${PERCENTILES.length} numbers`),
  ),
  batch: amount,
  digest: text,
  parts: v.optional(v.record(text, amount)),
});

/**
 * The result of one benchmark entry at one size. A successful result has its numbers in `figures`.
 * A failed result has an explanation in `problem` instead.
 */
const rowSchema = exactly({
  case: text,
  entry: text,
  size: integerIn(0, 1e9),
  unit: oneOf(['ms', 'bytes']),
  figures: v.optional(figuresSchema),
  problem: v.optional(text),
});

const runSchema = exactly({
  format: oneOf([RUN_FORMAT]),
  version: version(RUN_VERSION),
  date: text,
  engine: text,
  machine: text,
  timerResolutionMs: amount,
  quick: v.boolean(),
  rounds: integerIn(1, 1000),
  notes: v.array(text),
  rows: v.pipe(v.array(rowSchema), v.maxLength(MOST_ROWS, 'must hold at most 2,000 rows')),
});

export type Figures = v.InferOutput<typeof figuresSchema>;
export type Row = v.InferOutput<typeof rowSchema>;
export type Run = Omit<v.InferOutput<typeof runSchema>, 'version'> & { version: 2 | 3 };

export function readRun(bytes: Uint8Array): Run {
  return checkRun(readJson(bytes));
}

export function checkRun(value: unknown): Run {
  const json = value as { format?: unknown; version?: unknown };
  if (!v.is(runSchema.entries.format, json.format))
    throw new InputError('This JSON file is not a Twin Rocks benchmark run.');
  // The current schema can also read files of versions 1 and 2. Label both as version 2, which only
  // added optional fields to version 1. Do not label them as version 3, because the results named
  // `mutable` measure different code in version 3.
  const isEarlier = [1, 2].includes(Number(json.version));
  const current = isEarlier ? { ...json, version: RUN_VERSION } : json;
  const run = check(runSchema, current, 'Invalid benchmark run');
  return isEarlier ? { ...run, version: 2 } : run;
}

export const OLD_MUTABLE =
  'In this earlier run, the entry named mutable measured something else: not plain objects, but the records build with two steps changed to modify entities in place.';

export function isOldMutable({ version }: Run, { entry }: Pick<Row, 'entry'>): boolean {
  return version === 2 && (entry === 'mutable' || entry === 'mutable-aged');
}

/**
 * Removes the results named `mutable` if the file is older than version 3. Today `mutable` means
 * the plain-objects version of the game. In older files it meant different code, so summaries and
 * charts must not use those results.
 */
export function withoutOldMutable(run: Run): Run {
  return { ...run, rows: run.rows.filter((row) => !isOldMutable(run, row)) };
}

/**
 * Returns the notes stored with the benchmark results. Adds warnings if the results come from an
 * earlier release, or include a benchmark case that this release does not know.
 */
export function notesOn(run: Run): string[] {
  const isFirst = run.rows.some(({ figures }) => figures && !figures.roundMeans);
  const first =
    'This run is from the first release, so its means have no intervals. It did not play a long game before measuring, and its spawn, power-up and snapshot cases did other work than they do now.';
  const hasOldMutable = run.rows.some((row) => isOldMutable(run, row));
  const unknown = [...new Set(run.rows.map((row) => row.case))]
    .filter((name) => casesNamed(name).length === 0)
    .map((name) => `The results for "${name}" are not shown, because no case has that name.`);
  return run.notes.concat(isFirst ? first : [], hasOldMutable ? OLD_MUTABLE : [], unknown);
}

/**
 * Combines the results of two benchmark runs. If both runs measured the same case at the same size,
 * only the later run's results for it are kept.
 */
export function merged(earlier: Run | undefined, later: Run): Run {
  const isRenewed = (old: Row): boolean =>
    later.rows.some((row) => row.case === old.case && row.size === old.size);
  const kept = earlier?.rows.filter((row) => !isRenewed(row)) ?? [];
  if (!earlier || kept.length === 0) return later;
  return {
    ...later,
    rounds: Math.max(earlier.rounds, later.rounds),
    notes: [...new Set([...earlier.notes, ...later.notes])],
    rows: [...kept, ...later.rows],
  };
}

export function figuresOf(
  run: Run,
  name: string,
  entry: string,
  size: number,
): Figures | undefined {
  return run.rows.find((row) => row.case === name && row.entry === entry && row.size === size)
    ?.figures;
}

export function sizesOf(run: Run, name: string): number[] {
  const sizes = run.rows.filter((row) => row.case === name).map(({ size }) => size);
  return [...new Set(sizes)].sort((a, b) => a - b);
}
