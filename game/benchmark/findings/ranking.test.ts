import { expect, test } from 'vitest';
import { summarise } from '../results/statistics.ts';
import { isClear, isFaster, rankingSentence } from './ranking.ts';

/**
 * Makes fake results for the `swarm` benchmark with 1,000 entities. `times` has a list for each
 * version of the game, with one time for each round of measurement.
 */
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

test('a noisy result is too close to call, even though one mean is twice the other', () => {
  const run = runOf({ mutable: NOISY, ecs: FAST });
  expect(run.rows[0].figures.mean).toBeGreaterThan(2 * run.rows[1].figures.mean);
  expect(isFaster(run, 'swarm', 1000, 'ecs', 'mutable')).toBe(false);
  expect(isFaster(run, 'swarm', 1000, 'mutable', 'ecs')).toBe(false);
  expect(rankingSentence(run, 'swarm', 1000)).toBe('Which design is fastest is too close to call.');
});

test.each([
  [
    { records: SLOW, mutable: FAST, ecs: MEDIUM },
    'The fastest design was plain objects, followed by ECS and then immutable records.',
  ],
  [
    { records: MEDIUM, mutable: [1.9, 2.2, 2], ecs: FAST },
    'The fastest design was ECS, and the other two were too close to call.',
  ],
  [
    { records: SLOW, mutable: FAST, ecs: [1.1, 0.9, 1] },
    'The slowest design was immutable records, and the other two were too close to call.',
  ],
  [
    { records: SLOW, mutable: FAST, ecs: NOISY },
    'The only clear result is that plain objects took less time than immutable records.',
  ],
  [
    { records: SLOW, ecs: FAST },
    'The only clear result is that ECS took less time than immutable records.',
  ],
  [{ records: [4], mutable: [1], ecs: [2] }, 'Which design is fastest is too close to call.'],
  [{ ecs: FAST }, 'Too few designs were measured to compare them.'],
])('the sentence states only the differences that are clear in %j', (times, sentence) => {
  expect(rankingSentence(runOf(times), 'swarm', 1000)).toBe(sentence);
});
