/** What a run will measure, and about how long it will take. */
import { CASES, type Case, type Entry, PAGE_CASES } from '../catalogue.ts';
import { estimateEntryMs } from './effort.ts';

export interface Plan {
  readonly quick?: boolean;
  readonly rounds?: number;
  readonly cases?: readonly Case[];
  /** In place of each swarm case's own numbers of entities. */
  readonly sizes?: readonly number[];
  /** Adds the large sizes up to this. */
  readonly upTo?: number;
  readonly timeLimitMs?: number;
}

/** What a place to run can and cannot do. */
export interface Environment {
  /** Anything that a reader of the results should know. */
  readonly notes: Set<string>;
  readonly memoryReadingMs: number;
  /** Why an entry cannot run here, if it cannot. */
  skipReason(benchCase: Case, entry: Entry, quick: boolean): string | null;
}

/** The entries of one case at one size, which must all end equal. */
export interface EntryGroup {
  readonly benchCase: Case;
  readonly size: number;
  readonly members: readonly { readonly entry: Entry; readonly costMs: number }[];
}

export function roundsOf({ quick, rounds }: Plan): number {
  return rounds ?? (quick ? 3 : 5);
}

export function groupsOf(plan: Plan, environment: Environment): EntryGroup[] {
  const { quick = false, cases = CASES, sizes, upTo = 0 } = plan;
  return cases.flatMap((benchCase) => {
    const entries = benchCase.entries.filter((entry) => {
      const skipReason = environment.skipReason(benchCase, entry, quick);
      if (skipReason) environment.notes.add(skipReason);
      return !skipReason;
    });
    // Asked for by name, a case runs even if a quick run would leave it out.
    const isQuick =
      quick && (benchCase.quickSizes.length > 0 || cases === CASES || cases === PAGE_CASES);
    const own = [
      ...(isQuick ? benchCase.quickSizes : benchCase.sizes),
      ...(benchCase.largeSizes ?? []).filter((size) => size <= upTo),
    ];
    const chosen =
      sizes && !benchCase.varies && benchCase.name !== 'classic' && own.length > 0
        ? [...new Set(sizes)]
        : own;
    return chosen.map((size) => ({
      benchCase,
      size,
      members: entries
        .filter(({ largest = size }) => sizes || size <= largest)
        .map((entry) => ({
          entry,
          costMs: estimateEntryMs(benchCase, entry, size, quick, environment.memoryReadingMs),
        })),
    }));
  });
}

export function estimateMs(plan: Plan, environment: Environment): number {
  const members = groupsOf(plan, environment).flatMap((group) => group.members);
  return roundsOf(plan) * members.reduce((sum, { costMs }) => sum + costMs, 0);
}
