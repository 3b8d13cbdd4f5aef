/** What runs show, in a few plain sentences. Each covers every run given, and follows the data. */
import { grouped } from '../../../shared/formats/check.ts';
import { type Design, MOST_KINDS, WORKLOADS } from '../catalogue.ts';
import { span, times } from '../results/format.ts';
import { figuresOf, type Run, sizesOf } from '../results/run-file.ts';
import { growths } from './loops.ts';
import { CLOSE, standings, TRIFLE_MS } from './standings.ts';

export interface Finding {
  readonly claim: string;
  readonly evidence: string;
}

export function findings(runs: readonly Run[]): Finding[] {
  const all = [whenNeitherMatters, plainObjects, whatAnEcsBuys, whatCopyingCosts];
  return all.map((find) => find(runs)).filter((finding) => finding !== null);
}

/** One design's time over another's, in each whole-tick workload at each size in each run. */
function gaps(runs: readonly Run[], above: Design, below: Design): { size: number; by: number }[] {
  return runs.flatMap((run) =>
    WORKLOADS.flatMap(({ name }) =>
      sizesOf(run, name).flatMap((size) => {
        const [a, b] = [above, below].map((design) => figuresOf(run, name, design, size));
        return a && b ? [{ size, by: a.mean / b.mean }] : [];
      }),
    ),
  );
}

function everywhere({ length }: readonly Run[]): string {
  return length > 1 ? `, in all ${length} engines` : '';
}

function whenNeitherMatters(runs: readonly Run[]): Finding | null {
  const isTrifling = (run: Run, size: number): boolean =>
    (standings(run, 'swarm', size).at(-1)?.figures.mean ?? Infinity) <= TRIFLE_MS;
  const largest = sizesOf(runs[0], 'swarm').findLast((size) =>
    runs.every((run) => isTrifling(run, size)),
  );
  if (!largest) return null;
  return {
    claim: 'In a small game, choose the code you like best.',
    evidence: `Up to ${grouped(largest)} entities and without rollback, every design takes under a tenth of a frame${everywhere(runs)}.`,
  };
}

export function plainObjects(runs: readonly Run[]): Finding | null {
  const all = gaps(runs, 'mutable', 'ecs');
  const ratios = all.map(({ by }) => by);
  if (ratios.length === 0) return null;
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  const ecsWins =
    least > CLOSE
      ? 'The ECS is quicker than plain objects.'
      : 'Neither plain objects nor the ECS is always the quicker.';
  const from = Math.min(...all.filter(({ by }) => by > CLOSE).map(({ size }) => size));
  const isOnlyLarge = from < Infinity && all.some(({ size }) => size < from);
  return {
    claim: most <= CLOSE ? 'Plain objects are as quick as the ECS, or quicker.' : ecsWins,
    evidence: `The same game, as ordinary classes changed in place, takes ${span(ratios, times)} the time of ecs, over every workload, size and engine measured.${isOnlyLarge ? ` Below ${grouped(from)} entities, ecs is never far ahead.` : ''}`,
  };
}

function whatAnEcsBuys(runs: readonly Run[]): Finding | null {
  const [ecs, subclasses, composition] = ['ecs', 'subclasses', 'composition'].map((entry) =>
    growths(runs, 'kinds', entry, 1, MOST_KINDS),
  );
  const bill = growths(runs, 'queries', 'ecs', 1, 64);
  if ([ecs, subclasses, composition, bill].some(({ length }) => length === 0)) return null;
  const isSpared = ecs.every((by, i) => by * CLOSE < subclasses[i]);
  return {
    claim: isSpared
      ? 'An ECS buys one loop for any number of kinds, and pays when things spawn.'
      : 'Many kinds do not always favour an ECS.',
    evidence: `With ${MOST_KINDS} kinds instead of one, moving takes ${span(subclasses, times)} as long for subclasses in one list, ${span(ecs, times)} for ecs, and ${span(composition, times)} for objects that each hold a body. With 64 queries instead of one, bitECS takes ${span(bill, times)} as long to despawn and spawn.`,
  };
}

function whatCopyingCosts(runs: readonly Run[]): Finding | null {
  const all = gaps(runs, 'records', 'mutable');
  if (all.length === 0) return null;
  const [small, large] = [true, false].map((isSmall) =>
    all.filter(({ size }) => size <= 10_000 === isSmall).map(({ by }) => by),
  );
  const parts = [
    small.length > 0 && `${span(small, times)} as long as plain objects up to 10,000 entities`,
    large.length > 0 &&
      `${span(large, times)} as long${small.length > 0 ? '' : ' as plain objects'} in larger games`,
  ];
  return {
    claim: all.every(({ by }) => by > 1)
      ? 'Immutability costs time, even with rollback.'
      : 'Immutability does not always cost time.',
    evidence: `Records take ${parts.filter(Boolean).join(', and ')}.`,
  };
}
