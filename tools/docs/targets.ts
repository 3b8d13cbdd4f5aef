/** The ratios that the builds are tuned against, worked out from a run. */
import type { Run } from '../../game/bench/results.ts';
import { amount, times } from '../../game/bench/wording.ts';
import { markdownTable, required } from '../site/facts.ts';

type Cell = readonly [name: string, entry: string, size: number];

/** A ratio of medians, and the least and the most that their two intervals allow. */
interface Ratio {
  readonly value: number;
  readonly range?: readonly [number, number];
}

function verdictOf(isMet: boolean): string {
  return isMet ? 'met' : '**missed**';
}

function judged(
  measure: string,
  target: string,
  { value, range }: Ratio,
  meets: (value: number) => boolean,
): string[] {
  const verdict = verdictOf(meets(value));
  const isClose = range !== undefined && meets(range[0]) !== meets(range[1]);
  return [measure, target, times(value), isClose ? `${verdict}, within the noise` : verdict];
}

function atMost(measure: string, limit: number, ratio: Ratio): string[] {
  return judged(measure, `at most ${limit}×`, ratio, (value) => value <= limit);
}

function atLeast(measure: string, limit: number, ratio: Ratio): string[] {
  return judged(measure, `at least ${limit}×`, ratio, (value) => value >= limit);
}

export function targetsTable(run: Run): string {
  const ratio = (above: Cell, below: Cell): Ratio => {
    const [a, b] = [required(run, ...above), required(run, ...below)];
    const value = a.median / b.median;
    if (!a.interval || !b.interval) return { value };
    return { value, range: [a.interval[0] / b.interval[1], a.interval[1] / b.interval[0]] };
  };
  const move = (entry: string, size = 10_000): Cell => ['move', entry, size];
  const tick = (entry: string, size: number): Cell => ['swarm', entry, size];
  const bytes = required(run, 'memory', 'ecs', 100_000).median;
  const [early, late] = Object.values(required(run, 'endurance', 'ecs', 5000).parts ?? {});

  return markdownTable([
    ['Measure', 'Target', 'Reached', 'Verdict'],
    ...['bare', 'bare-given'].map((bare) =>
      atMost(`ecs \`move\` ÷ ${bare}, 10,000`, 2.5, ratio(move('ecs'), move(bare))),
    ),
    ...['miniplex', 'koota', 'koota-stores'].map((peer) =>
      atLeast(`${peer} ÷ ecs \`move\`, 10,000`, 1, ratio(move(peer), move('ecs'))),
    ),
    atMost('records `move` ÷ by-hand, 10,000', 1.25, ratio(move('records'), move('by-hand'))),
    ...['optics-ts', 'monocle-ts'].map((peer) =>
      atLeast(`${peer} ÷ records \`move\`, 10,000`, 3, ratio(move(peer), move('records'))),
    ),
    ...['bare', 'bare-given'].map((bare) =>
      atMost(`ecs tick ÷ ${bare}, 100,000`, 40, ratio(tick('ecs', 100_000), move(bare, 100_000))),
    ),
    atMost('records tick ÷ its `move`, 10,000', 4, ratio(tick('records', 10_000), move('records'))),
    ...['records', 'ecs'].map((build) =>
      atMost(`${build} tick, 10,000 ÷ 1,000`, 20, ratio(tick(build, 10_000), tick(build, 1000))),
    ),
    [
      'records tick, 100,000 ÷ 10,000',
      '10× is linear',
      times(ratio(tick('records', 100_000), tick('records', 10_000)).value),
      '[the cliff](#the-cliff)',
    ],
    [
      'ecs memory per entity, 100,000',
      'at most 1 KB',
      amount(bytes, 'bytes'),
      verdictOf(bytes <= 1000),
    ],
    atMost('ecs memory, tick 10,000 ÷ tick 1,000', 1.1, { value: late / early }),
  ]);
}
