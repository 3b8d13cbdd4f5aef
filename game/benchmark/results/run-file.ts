/** The file format of a run, and functions that read and combine runs. */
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
  /** The mean of each round, in order, for comparing round by round. Version 1 lacks it. */
  roundMeans: v.optional(v.array(amount)),
  /** The fraction of operations that took longer than a frame, unless batching hid it. */
  late: v.optional(numberIn(0, 1)),
  /** The 95% interval of the mean of `roundMedians`, or of their median before version 3. */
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

/** The result of one entry at one size. It has `figures`, or a `problem` that says why not. */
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
  // This schema also reads versions 1 and 2. Both become version 2, which only added optional
  // fields. They cannot become version 3, where `mutable` measures different code.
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

/** Removes the rows that summaries and charts would otherwise mistake for plain objects. */
export function withoutOldMutable(run: Run): Run {
  return { ...run, rows: run.rows.filter((row) => !isOldMutable(run, row)) };
}

/** Returns the run's notes, with warnings about an earlier release's results and unknown cases. */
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
 * Combines two runs. Where both measured a case at the same size, the later run's rows are kept.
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
