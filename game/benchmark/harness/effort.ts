/** How much work each entry does, and about how long that takes. */
import { type Case, CLASSIC, type Entry, entitiesIn, prePlays } from '../catalogue.ts';

export interface Effort {
  /** On a small swarm of its own, to get the code compiled. */
  readonly warmUpMs: number;
  /** Untimed operations come first: the heap has to grow to this size's needs. */
  readonly untimed: number;
  readonly operations: number;
  /** If the operations take less than this, more are timed. */
  readonly shortestMs: number;
  /** In place of operations, for the renderer. */
  readonly frames: number;
}

/** `work` is operations times entities. A quick run's play-in only brings on bullets and pickups. */
export const LEVELS = {
  quick: {
    warmUpMs: 80,
    shortestMs: 10,
    work: 400_000,
    fewest: 16,
    classic: 4000,
    prePlayTicks: 150,
  },
  full: {
    warmUpMs: 400,
    shortestMs: 100,
    work: 3e6,
    fewest: 48,
    classic: 9000,
    prePlayTicks: 1800,
  },
};
/** One loop is soon compiled, but has no play-in to grow its heap, so it gets a long untimed instead. */
const LOOP = { ...LEVELS.full, warmUpMs: 100, shortestMs: 40 };
const MOST_OPERATIONS = 10_000;

export function prePlayTicksOf(benchCase: Case, quick: boolean): number {
  return benchCase.prePlayTicks ?? LEVELS[quick ? 'quick' : 'full'].prePlayTicks;
}

export function effortOf(benchCase: Case, size: number, quick: boolean): Effort {
  const { ticks = 1, isLoop } = benchCase;
  const level = quick ? LEVELS.quick : isLoop ? LOOP : LEVELS.full;
  const { warmUpMs, shortestMs, work, fewest, classic } = level;
  const wanted = Math.max(fewest / Math.sqrt(ticks), work / entitiesIn(benchCase, size) / ticks);
  const count = size === CLASSIC ? classic : Math.min(MOST_OPERATIONS, wanted);
  // An odd number in all, so that an operation which goes to and fro does not end where it began.
  const untimed = 2 * Math.ceil(count / (level === LOOP ? 2 : 8));
  const frames = Math.ceil(Math.min(fewest / 2, work / size / 4));
  return { warmUpMs, shortestMs, frames, untimed, operations: 2 * Math.floor(count / 2) + 1 };
}

/** Rough costs on a small server. A run corrects its estimate by its own pace. */
const COST_MS = { worker: 250, loading: 0.02, tick: 0.0001 };

export function estimateEntryMs(
  benchCase: Case,
  entry: Entry,
  size: number,
  quick: boolean,
  memoryReadingMs: number,
): number {
  const { warmUpMs, untimed, operations } = effortOf(benchCase, size, quick);
  const ticks =
    (prePlays(entry, size) ? prePlayTicksOf(benchCase, quick) : 0) +
    (untimed + operations) * (benchCase.ticks ?? 1);
  const computing =
    COST_MS.worker +
    warmUpMs +
    entitiesIn(benchCase, size) * (COST_MS.loading + ticks * COST_MS.tick);
  return computing + (entry.memoryReadings ?? 0) * memoryReadingMs;
}
