/** Decides how much work each entry does, and estimates how long that work takes. */
import { type Case, CLASSIC, type Entry, entitiesIn, prePlays } from '../catalogue.ts';

export interface Effort {
  /** How long the entry first runs on a small swarm, so that the engine optimises its code. */
  readonly warmUpMs: number;
  /** The number of operations to run before timing starts, so that the heap can grow to fit. */
  readonly untimed: number;
  readonly operations: number;
  /** If the timed operations take less time than this, more operations are timed. */
  readonly minMs: number;
  /** The number of frames to time. The renderer's case uses this instead of `operations`. */
  readonly frames: number;
}

/**
 * The settings of a quick run and a full run. `work` is the target for operations × entities,
 * `fewest` is the minimum number of operations, and `classic` is their number in a classic game.
 * `prePlay` is the number of ticks played before measuring. A quick run plays only enough for
 * bullets and pickups to appear.
 */
export const LEVELS = {
  quick: { warmUpMs: 80, minMs: 10, work: 400_000, fewest: 16, classic: 4000, prePlay: 150 },
  full: { warmUpMs: 400, minMs: 100, work: 3e6, fewest: 48, classic: 9000, prePlay: 1800 },
};
/**
 * The settings for a case that times one small loop, which needs less warm-up. No ticks are played
 * first to grow its heap, so `effortOf` gives it more untimed operations instead.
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
  // Untimed and timed operations add up to an odd number. Some operations switch between two
  // states, and after an even number of them the result would look as if nothing had run.
  const untimed = 2 * Math.ceil(count / (level === LOOP ? 2 : 8));
  const frames = Math.ceil(Math.min(fewest / 2, work / size / 4));
  return { warmUpMs, minMs, frames, untimed, operations: 2 * Math.floor(count / 2) + 1 };
}

/**
 * Rough times on a small server: to start a worker, to load one entity, and to update one entity
 * for one tick. During a run, the estimate is corrected by the speed so far.
 */
const COST_MS = { worker: 250, loading: 0.02, tick: 0.0001 };

export function estimateJobMs(benchCase: Case, entry: Entry, size: number, quick: boolean): number {
  const { warmUpMs, untimed, operations } = effortOf(benchCase, size, quick);
  const prePlay = prePlays(entry, size) ? prePlayOf(benchCase, quick) : 0;
  const ticks = prePlay + (untimed + operations) * (benchCase.ticks ?? 1);
  const perEntity = COST_MS.loading + ticks * COST_MS.tick;
  return COST_MS.worker + warmUpMs + entitiesIn(benchCase, size) * perEntity;
}
