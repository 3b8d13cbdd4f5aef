/** How much work each entry does, and about how long that takes. */
import { type Case, CLASSIC, type Entry, entitiesIn, playsIn } from '../catalogue.ts';

export interface Effort {
  /** On a small swarm of its own, to get the code compiled. */
  readonly warmUpMs: number;
  /** Untimed operations come first: the heap has to grow to this size's needs. */
  readonly lead: number;
  readonly operations: number;
  /** If the operations take less than this, more are timed. */
  readonly leastMs: number;
  /** In place of operations, for the renderer. */
  readonly frames: number;
}

/** `work` is operations times entities. A quick run's play-in only brings on bullets and pickups. */
export const LEVELS = {
  quick: { warmUpMs: 80, leastMs: 10, work: 400_000, fewest: 16, classic: 4000, playIn: 150 },
  full: { warmUpMs: 400, leastMs: 100, work: 3e6, fewest: 48, classic: 9000, playIn: 1800 },
};
/** One loop is soon compiled, but has no play-in to grow its heap, so it gets a long lead instead. */
const LOOP = { ...LEVELS.full, warmUpMs: 100, leastMs: 40 };
const MOST_OPERATIONS = 10_000;

export function playInOf(subject: Case, quick: boolean): number {
  return subject.playIn ?? LEVELS[quick ? 'quick' : 'full'].playIn;
}

export function effortOf(subject: Case, size: number, quick: boolean): Effort {
  const { ticks = 1, isLoop } = subject;
  const level = quick ? LEVELS.quick : isLoop ? LOOP : LEVELS.full;
  const { warmUpMs, leastMs, work, fewest, classic } = level;
  const wanted = Math.max(fewest / Math.sqrt(ticks), work / entitiesIn(subject, size) / ticks);
  const count = size === CLASSIC ? classic : Math.min(MOST_OPERATIONS, wanted);
  // An odd number in all, so that an operation which goes to and fro does not end where it began.
  const lead = 2 * Math.ceil(count / (level === LOOP ? 2 : 8));
  const frames = Math.ceil(Math.min(fewest / 2, work / size / 4));
  return { warmUpMs, leastMs, frames, lead, operations: 2 * Math.floor(count / 2) + 1 };
}

/** Rough costs on a small server. A run corrects its estimate by its own pace. */
const COST_MS = { worker: 250, loading: 0.02, tick: 0.0001 };

export function costOf(
  subject: Case,
  entry: Entry,
  size: number,
  quick: boolean,
  weighingMs: number,
): number {
  const { warmUpMs, lead, operations } = effortOf(subject, size, quick);
  const ticks =
    (playsIn(entry, size) ? playInOf(subject, quick) : 0) +
    (lead + operations) * (subject.ticks ?? 1);
  const computing =
    COST_MS.worker +
    warmUpMs +
    entitiesIn(subject, size) * (COST_MS.loading + ticks * COST_MS.tick);
  return computing + (entry.weighings ?? 0) * weighingMs;
}
