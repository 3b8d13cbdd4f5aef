import { expect, test } from 'vitest';
import { summarise } from '../results/statistics.ts';
import { isClear, rankingSentence } from './ranking.ts';

/** Makes a run in which each design has the given time in each round. */
const runOf = (times) => ({
  rows: Object.entries(times).map(([entry, rounds]) => ({
    case: 'swarm',
    entry,
    size: 1000,
    figures: summarise(rounds.map((ms) => ({ samples: [ms], batch: 1 }))),
  })),
});

const FAST = [1, 1.02, 0.98];
const MEDIUM = [2.04, 1.96, 2];
const SLOW = [3.9, 4, 4.1];
const NOISY = [0.9, 4.5, 1.2];

test.each([
  [[1.1, 2], true],
  [[0.5, 0.9], true],
  [[0.73, 2.4], false],
  [[1, 2], false],
  [null, false],
])('a ratio with the interval %j is clear: %s', (interval, expected) => {
  expect(isClear({ value: 1.3, interval })).toBe(expected);
});

test.each([
  [
    { records: SLOW, mutable: FAST, ecs: MEDIUM },
    /^Immutable records took 2× as long as the ECS\. .*records took 4× .* plain.*ECS took 2× .* plain/,
  ],
  [
    { records: FAST, mutable: SLOW, ecs: MEDIUM },
    /^The ECS took 2× as long as immutable records\. Plain objects took 4×.*Plain objects took 2×/,
  ],
  [{ records: [1.03, 1.051, 1.009], ecs: FAST }, /^Immutable records took slightly longer/],
  [{ records: [1.03, 0.97, 1], ecs: FAST }, /^Immutable records and the ECS .* close to call\.$/],
  [{ records: NOISY, ecs: FAST }, /too close to call, because the timings varied too much/],
  [{ records: [5.2], mutable: [1], ecs: [2] }, /^There were too few rounds[^.]*\.$/],
  [{ records: [4, 6.4], ecs: [1.1, 0.9] }, /^There were too few rounds/],
  [{ records: [2, 2, 2], ecs: [1, 1, 1] }, /no interval/],
  [{ ecs: FAST }, /^Too few designs/],
])(
  'the sentence compares the builds first, and states only what is clear in %j',
  (times, sentence) => {
    expect(rankingSentence(runOf(times), 'swarm', 1000)).toMatch(sentence);
  },
);
