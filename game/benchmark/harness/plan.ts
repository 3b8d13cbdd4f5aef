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
export interface Venue {
  /** Anything that a reader of the results should know. */
  readonly notes: Set<string>;
  readonly weighingMs: number;
  /** Why an entry cannot run here, if it cannot. */
  obstacle(subject: Case, entry: Entry, quick: boolean): string | null;
}

/** The entries of one case at one size, which must all end equal. */
export interface Heat {
  readonly subject: Case;
  readonly size: number;
  readonly lanes: readonly { readonly entry: Entry; readonly costMs: number }[];
}

export function roundsOf({ quick, rounds }: Plan): number {
  return rounds ?? (quick ? 3 : 5);
}

export function heatsOf(plan: Plan, venue: Venue): Heat[] {
  const { quick = false, cases = CASES, sizes, upTo = 0 } = plan;
  return cases.flatMap((subject) => {
    const entries = subject.entries.filter((entry) => {
      const obstacle = venue.obstacle(subject, entry, quick);
      if (obstacle) venue.notes.add(obstacle);
      return !obstacle;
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
      lanes: entries
        .filter(({ largest = size }) => sizes || size <= largest)
        .map((entry) => ({ entry, costMs: costOf(subject, entry, size, quick, venue.weighingMs) })),
    }));
  });
}

export function estimateMs(plan: Plan, venue: Venue): number {
  const lanes = heatsOf(plan, venue).flatMap((heat) => heat.lanes);
  return roundsOf(plan) * lanes.reduce((sum, { costMs }) => sum + costMs, 0);
}
