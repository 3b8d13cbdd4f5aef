/** Decides how many times to repeat the code being measured, and estimates how long that takes. */
import { type Case, CLASSIC, type Entry, entitiesIn, prePlays } from '../catalogue.ts';

export interface Effort {
  /** How long to run the code on a small game first, so that the engine optimises it. */
  readonly warmUpMs: number;
  /** The operations before timing starts, which let the heap reach its full size. */
  readonly untimed: number;
  readonly operations: number;
  /** The shortest total time to measure. If timing ends sooner, more operations are timed. */
  readonly minMs: number;
  /** The number of frames to time. Only the `render` case uses this, in place of `operations`. */
  readonly frames: number;
}

/**
 * The settings for a quick run and a full run. About `work / entities` operations are timed, and at
 * least `fewest`. For a classic game, the number is `classic`. `prePlay` is the number of ticks to
 * play first. A quick run plays just enough for bullets and pickups to appear.
 */
export const LEVELS = {
  quick: { warmUpMs: 80, minMs: 10, work: 400_000, fewest: 16, classic: 4000, prePlay: 150 },
  full: { warmUpMs: 400, minMs: 100, work: 3e6, fewest: 48, classic: 9000, prePlay: 1800 },
};
/**
 * The settings for a case that times one small loop, which the engine optimises quickly. No game is
 * played first to grow the heap, so `effortOf` gives such a case more untimed operations.
 */
const LOOP = { ...LEVELS.full, warmUpMs: 100, minMs: 40 };
const MOST_OPERATIONS = 10_000;

export function prePlayOf(benchCase: Case, quick: boolean): number {
  return benchCase.prePlay ?? LEVELS[quick ? 'quick' : 'full'].prePlay;
}

export function effortOf(benchCase: Case, size: number, quick: boolean): Effort {
  const { ticks = 1, isLoop } = benchCase;
  const level = quick ? LEVELS.quick : isLoop ? LOOP : LEVELS.full;
  const { warmUpMs, minMs, work, fewest, classic } = level;
  const wanted = Math.max(fewest / Math.sqrt(ticks), work / entitiesIn(benchCase, size) / ticks);
  const count = size === CLASSIC ? classic : Math.min(MOST_OPERATIONS, wanted);
  // Make `untimed + operations` odd. Some cases switch between two states, and after an even number
  // of switches it would look as if nothing had run.
  const untimed = 2 * Math.ceil(count / (level === LOOP ? 2 : 8));
  const frames = Math.ceil(Math.min(fewest / 2, work / size / 4));
  return { warmUpMs, minMs, frames, untimed, operations: 2 * Math.floor(count / 2) + 1 };
}

/**
 * Rough times on a small server to start a worker, to load one entity, and to update one entity.
 * During a run, the estimate of the time left is adjusted to the real speed.
 */
const COST_MS = { worker: 250, loading: 0.02, tick: 0.0001 };

export function estimateJobMs(benchCase: Case, entry: Entry, size: number, quick: boolean): number {
  const { warmUpMs, untimed, operations } = effortOf(benchCase, size, quick);
  const prePlay = prePlays(entry, size) ? prePlayOf(benchCase, quick) : 0;
  const ticks = prePlay + (untimed + operations) * (benchCase.ticks ?? 1);
  const perEntity = COST_MS.loading + ticks * COST_MS.tick;
  return COST_MS.worker + warmUpMs + entitiesIn(benchCase, size) * perEntity;
}
