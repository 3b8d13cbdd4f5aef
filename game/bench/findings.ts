/** Who wins what, and by how much, in sentences computed from a run. */
import { grouped } from '../../shared/formats/check.ts';
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';
import { BUILD_NAMES } from '../builds.ts';
import { CLASSIC } from './catalogue.ts';
import { type Figures, figuresOf, type Run, sizesOf } from './results.ts';
import { isTooClose } from './statistics.ts';
import { amount, doubt, sizeName, times } from './wording.ts';

export const BUDGET_MS = 1000 / TICKS_PER_SECOND;

export function findings(run: Run): string[] {
  return [
    classic(run),
    swarm(run),
    ...BUILD_NAMES.map((build) => capacity(run, build)),
    move(run),
    ...BUILD_NAMES.map((build) => wins(run, build)),
  ].filter((sentence) => sentence !== null);
}

function pair(run: Run, name: string, size: number): { records: Figures; ecs: Figures } | null {
  const [records, ecs] = BUILD_NAMES.map((build) => figuresOf(run, name, build, size));
  return records && ecs ? { records, ecs } : null;
}

/** 10,000 if it was run, or else the largest. */
export function usualSize(run: Run, name: string): number {
  const sizes = sizesOf(run, name);
  return sizes.includes(10_000) ? 10_000 : (sizes.at(-1) ?? CLASSIC);
}

function verdict({ records, ecs }: { records: Figures; ecs: Figures }): string {
  const both = `${amount(records.median)} in records and ${amount(ecs.median)} in ecs`;
  if (isTooClose(records, ecs)) return `${both}: ${doubt(records)}`;
  const ratio = records.median / ecs.median;
  return `${both}: ${ratio > 1 ? 'ecs' : 'records'} is ${times(Math.max(ratio, 1 / ratio))} as fast`;
}

function classic(run: Run): string | null {
  const both = pair(run, 'classic', CLASSIC);
  if (!both) return null;
  const percent = (100 * Math.max(both.records.median, both.ecs.median)) / BUDGET_MS;
  return `A classic tick takes ${verdict(both)}. The slower one uses ${percent.toPrecision(1)}% of a 60 Hz frame.`;
}

function swarm(run: Run): string | null {
  const sizes = new Set([
    usualSize(run, 'swarm'),
    sizesOf(run, 'swarm').findLast((size) => size <= 100_000) ?? CLASSIC,
  ]);
  const sentences = [...sizes].flatMap((size) => {
    const both = pair(run, 'swarm', size);
    return both ? [`With ${sizeName(size)}, a tick takes ${verdict(both)}.`] : [];
  });
  return sentences.join(' ') || null;
}

/** The largest swarm whose 99th percentile fits in a frame, as does that of every smaller one. */
function capacity(run: Run, build: string): string | null {
  const rows = run.rows
    .filter((row) => row.case === 'swarm' && row.entry === build)
    .sort((a, b) => a.size - b.size);
  const held = rows.findIndex(({ figures }) => !figures || figures.p99 > BUDGET_MS);
  const [last, next] = held < 0 ? [rows.at(-1), undefined] : [rows[held - 1], rows[held]];
  const start = `At 60 Hz, judged by its 99th percentile, ${build}`;
  if (!last)
    return next?.figures
      ? `${start} does not hold ${sizeName(next.size)}, the fewest that was tried.`
      : null;
  const holds = `${start} holds ${sizeName(last.size)}`;
  if (!next) return `${holds}, the most that was tried.`;
  return next.figures
    ? `${holds} but not ${grouped(next.size)}.`
    : `${holds}; ${grouped(next.size)} gave no result.`;
}

function move(run: Run): string | null {
  const size = usualSize(run, 'move');
  const ladder = ['bare', 'bare-given', 'mutable', 'by-hand', 'records'].map((entry) =>
    figuresOf(run, 'move', entry, size),
  );
  const [bare, given, mutable, byHand, records] = ladder;
  if (!bare || !given || !mutable || !byHand || !records) return null;
  const cost = (from: Figures, to: Figures): string =>
    `${times(to.median / from.median)}${isTooClose(from, to) ? ` (${doubt(from)})` : ''}`;
  return `In move, with ${sizeName(size)}, objects take ${cost(bare, mutable)} the time of fixed columns and ${cost(given, mutable)} that of growable ones. Immutability costs another ${cost(mutable, byHand)}, and lenses ${cost(byHand, records)} on top.`;
}

const CONTESTS = {
  collisions: 'collisions',
  spawn: 'spawning',
  'power-up': 'power-ups',
  snapshot: 'snapshots',
  frame: 'filling a Frame',
  memory: 'memory per entity',
  history: 'memory for history',
};

function wins(run: Run, build: 'records' | 'ecs'): string | null {
  const won = Object.entries(CONTESTS).flatMap(([name, label]) => {
    const both = pair(run, name, usualSize(run, name));
    if (!both || isTooClose(both.records, both.ecs)) return [];
    const ratio = both[build === 'ecs' ? 'records' : 'ecs'].median / both[build].median;
    return ratio > 1 ? [`${label} (${times(ratio)})`] : [];
  });
  return won.length > 0
    ? `The ${build} build wins at ${new Intl.ListFormat('en-GB').format(won)}.`
    : null;
}
