/** What a run will measure, and about how long it will take. */
import { CASES, type Case, type Entry, PAGE_CASES } from '../catalogue.ts';
import { costOf } from './effort.ts';

export interface Plan {
  readonly quick?: boolean;
  readonly rounds?: number;
  readonly cases?: readonly Case[];
  /** In place of each swarm case's own numbers of entities. */
  readonly sizes?: readonly number[];
  /** Adds the large sizes up to this. */
  readonly upTo?: number;
  readonly patienceMs?: number;
}

/** What a place to run can and cannot do. */
export interface Environment {
  /** Anything that a reader of the results should know. */
  readonly notes: Set<string>;
  readonly weighingMs: number;
  /** Why an entry cannot run here, if it cannot. */
  skipReason(subject: Case, entry: Entry, quick: boolean): string | null;
}

/** The entries of one case at one size, which must all end equal. */
export interface EntryGroup {
  readonly subject: Case;
  readonly size: number;
  readonly members: readonly { readonly entry: Entry; readonly costMs: number }[];
}

export function roundsOf({ quick, rounds }: Plan): number {
  return rounds ?? (quick ? 3 : 5);
}

export function groupsOf(plan: Plan, environment: Environment): EntryGroup[] {
  const { quick = false, cases = CASES, sizes, upTo = 0 } = plan;
  return cases.flatMap((subject) => {
    const entries = subject.entries.filter((entry) => {
      const skipReason = environment.skipReason(subject, entry, quick);
      if (skipReason) environment.notes.add(skipReason);
      return !skipReason;
    });
    // Asked for by name, a case runs even if a quick run would leave it out.
    const isQuick =
      quick && (subject.quickSizes.length > 0 || cases === CASES || cases === PAGE_CASES);
    const own = [
      ...(isQuick ? subject.quickSizes : subject.sizes),
      ...(subject.largeSizes ?? []).filter((size) => size <= upTo),
    ];
    const chosen =
      sizes && !subject.varies && subject.name !== 'classic' && own.length > 0
        ? [...new Set(sizes)]
        : own;
    return chosen.map((size) => ({
      subject,
      size,
      members: entries
        .filter(({ largest = size }) => sizes || size <= largest)
        .map((entry) => ({
          entry,
          costMs: costOf(subject, entry, size, quick, environment.weighingMs),
        })),
    }));
  });
}

export function estimateMs(plan: Plan, environment: Environment): number {
  const members = groupsOf(plan, environment).flatMap((group) => group.members);
  return roundsOf(plan) * members.reduce((sum, { costMs }) => sum + costMs, 0);
}
