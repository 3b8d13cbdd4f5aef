import { expect, test } from 'vitest';
import { INCOMPLETE } from '../benchmark/results/incomplete.ts';
import { mergedByKey, withRun } from './device-runs.ts';

/** Makes a run that planned three rounds. `done` has each size's rounds, with 0 for a crash. */
const runOf = (date, done, more) => ({
  date,
  engine: 'Chromium 1',
  rounds: 3,
  notes: [],
  rows: Object.entries(done).map(([size, rounds]) => ({
    case: 'swarm',
    entry: date,
    size,
    ...(rounds ? { figures: { roundMedians: Array(rounds).fill(1) } } : { problem: 'crashed' }),
  })),
  ...more,
});
const after = (...runs) => [...mergedByKey(runs.reduce(withRun, [])).values()];

test.each([
  ['finished', 'finished', 3, 3, 'new'],
  ['finished', 'cancelled', 3, 2, 'old'],
  ['finished', 'crashed', 3, 0, 'old'],
  ['cancelled', 'finished', 2, 3, 'new'],
  ['cancelled', 'shorter', 2, 1, 'old'],
  ['crashed', 'crashed', 0, 0, 'new'],
])('after a %s run and a %s one, the better result is kept', (_, __, first, second, kept) => {
  const [{ rows }] = after(runOf('old', { 100: first }), runOf('new', { 100: second }));
  expect(rows.map(({ entry }) => entry)).toEqual([kept]);
});

test('a finished result outlasts a cancelled run that got through more rounds', () => {
  const [run] = after(runOf('old', { 100: 3 }), runOf('new', { 100: 4 }, { rounds: 5 }));
  expect(run).toEqual(runOf('old', { 100: 3 }));
});

test('results are labelled incomplete for just as long as some of them are unfinished', () => {
  const runs = [runOf('a', { 100: 5 }, { rounds: 5 }), runOf('b', { 200: 1 }, { notes: ['hid'] })];
  expect(after(...runs)[0].notes).toEqual(['hid', INCOMPLETE]);
  const [{ notes, rows }] = after(...runs, runOf('c', { 200: 3 }));
  expect([notes, rows.map(({ entry }) => entry)]).toEqual([[], ['a', 'c']]);
});

test('a run replaces its own earlier results, even with a failure', () => {
  expect(after(runOf('a', { 100: 2 }), runOf('a', { 100: 0 }))).toEqual([runOf('a', { 100: 0 })]);
});

test.each([{ quick: true }, { engine: 'Chromium 2' }])('a run with %j is kept apart', (more) => {
  const runs = [runOf('a', { 100: 3 }), runOf('b', { 100: 3 }, more)];
  expect(after(...runs)).toEqual(runs);
});
