/** Decides how many times to repeat the code being measured, and estimates how long that takes. */
import { type Case, CLASSIC, type Entry, entitiesIn, prePlays } from '../catalogue.ts';

export interface Effort {
  /**
   * How long to run the code on a small game before timing it. This warm-up gives the JavaScript
   * engine time to optimise the code.
   */
  readonly warmUpMs: number;
  /**
   * How many times to run the code before timing starts, so that the heap reaches its full size.
   */
  readonly untimed: number;
  readonly operations: number;
  /** The minimum total time to measure. If timing ends sooner, more repetitions are timed. */
  readonly minMs: number;
  /**
   * The number of frames to time. Only the renderer's benchmark uses this, instead of `operations`.
   */
  readonly frames: number;
}

/**
 * The settings for a quick benchmark run and for a full one. The code being timed is called about
 * `work / entities` times, and at least `fewest` times. For the ordinary small game, it is called
 * `classic` times instead. `prePlay` is the number of ticks to play before measuring. A quick run
 * plays just enough ticks for bullets and pickups to appear.
 */
export const LEVELS = {
  quick: { warmUpMs: 80, minMs: 10, work: 400_000, fewest: 16, classic: 4000, prePlay: 150 },
  full: { warmUpMs: 400, minMs: 100, work: 3e6, fewest: 48, classic: 9000, prePlay: 1800 },
};
/**
 * The settings for a benchmark that times one small loop. The JavaScript engine optimises such a
 * loop quickly, so `warmUpMs` is shorter. `effortOf` also adds more untimed calls, to let the heap
 * grow to its full size. In other benchmarks, playing a game first makes the heap grow.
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
  // Make `untimed + operations` an odd number. Some benchmarks switch back and forth between two
  // states. After an even number of switches, the final state would look as if nothing had run.
  const untimed = 2 * Math.ceil(count / (level === LOOP ? 2 : 8));
  const frames = Math.ceil(Math.min(fewest / 2, work / size / 4));
  return { warmUpMs, minMs, frames, untimed, operations: 2 * Math.floor(count / 2) + 1 };
}

/**
 * Approximate times on a small server: `worker` to start a worker, `loading` to load one entity,
 * and `tick` to update one entity once. They are used to estimate how long the benchmark will take.
 * While the benchmark runs, the estimate is adjusted to match the real speed.
 */
const COST_MS = { worker: 250, loading: 0.02, tick: 0.0001 };

export function estimateJobMs(benchCase: Case, entry: Entry, size: number, quick: boolean): number {
  const { warmUpMs, untimed, operations } = effortOf(benchCase, size, quick);
  const prePlay = prePlays(entry, size) ? prePlayOf(benchCase, quick) : 0;
  const ticks = prePlay + (untimed + operations) * (benchCase.ticks ?? 1);
  const perEntity = COST_MS.loading + ticks * COST_MS.tick;
  return COST_MS.worker + warmUpMs + entitiesIn(benchCase, size) * perEntity;
}
