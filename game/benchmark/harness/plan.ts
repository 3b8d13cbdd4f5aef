/** Decides what a benchmark run will measure, and estimates how long the run will take. */
import { CASES, type Case, type Entry, PAGE_CASES } from '../catalogue.ts';
import { estimateJobMs } from './effort.ts';

export interface Plan {
  readonly quick?: boolean;
  readonly rounds?: number;
  readonly cases?: readonly Case[];
  /** Numbers of entities that replace each case's own sizes. */
  readonly sizes?: readonly number[];
  /** Adds each case's `largeSizes`, up to this many entities. */
  readonly upTo?: number;
  /** Replaces the default time limit for one measurement. */
  readonly timeLimitMs?: number;
}

/** Describes what can be measured in one environment, such as Node or a browser. */
export interface Environment {
  /** Notes to show with the results, such as which measurements were skipped. */
  readonly notes: Set<string>;
  /** Roughly how long it takes to read the memory in use. */
  readonly memoryReadingMs: number;
  /** Returns the reason why an entry cannot run here, or null if it can. */
  skipReason(benchCase: Case, entry: Entry, quick: boolean): string | null;
}

/** The entries of one case at one size. They must all compute the same result. */
export interface EntryGroup {
  readonly benchCase: Case;
  readonly size: number;
  readonly members: readonly { readonly entry: Entry; readonly costMs: number }[];
}

export function roundsOf({ quick, rounds }: Plan): number {
  return rounds ?? (quick ? 3 : 5);
}

/** Returns false for a case whose size is not a number of entities that a plan can choose. */
export function takesAnySize({ varies, name }: Case): boolean {
  return !varies && name !== 'classic';
}

export function groupsOf(plan: Plan, environment: Environment): EntryGroup[] {
  const { quick = false, cases = CASES, sizes, upTo = 0 } = plan;
  return cases.flatMap((benchCase) => {
    const entries = benchCase.entries.filter((entry) => {
      const skipReason = environment.skipReason(benchCase, entry, quick);
      if (skipReason) environment.notes.add(skipReason);
      return !skipReason;
    });
    // A quick run skips a case with no `quickSizes`, unless the user named that case.
    const isQuick =
      quick && (benchCase.quickSizes.length > 0 || cases === CASES || cases === PAGE_CASES);
    const own = [
      ...(isQuick ? benchCase.quickSizes : benchCase.sizes),
      ...(benchCase.largeSizes ?? []).filter((size) => size <= upTo),
    ];
    const chosen = sizes && takesAnySize(benchCase) && own.length > 0 ? [...new Set(sizes)] : own;
    return chosen.map((size) => {
      const fitting = entries.filter(({ largest = size }) => sizes || size <= largest);
      const members = fitting.map((entry) => {
        const waitingMs = (entry.memoryReadings ?? 0) * environment.memoryReadingMs;
        return { entry, costMs: estimateJobMs(benchCase, entry, size, quick) + waitingMs };
      });
      return { benchCase, size, members };
    });
  });
}

export function estimateMs(plan: Plan, environment: Environment): number {
  const members = groupsOf(plan, environment).flatMap((group) => group.members);
  return roundsOf(plan) * members.reduce((sum, { costMs }) => sum + costMs, 0);
}
