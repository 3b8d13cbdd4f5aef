import { setFlagsFromString } from 'node:v8';
import { expect, test, vi } from 'vitest';
import { builds } from '../../builds.ts';
import { CASES, CHURN, MOST_KINDS, ROLLBACK_TICKS } from '../catalogue.ts';
import { effortOf, LEVELS } from '../harness/effort.ts';
import { makeScenarios } from '../harness/scenario.ts';
import { Body } from './baselines/bodies.ts';
import { entries as kinds } from './baselines/kinds.ts';
import { ENTITY_LENSES } from './baselines/lenses.ts';
import { entries as rollback } from './builds/rollback.ts';

const [swarm, still] = [false, true].map((still) =>
  makeScenarios({ size: 1000, still, prePlay: 150 }),
);

function digestAfter(subject, operations) {
  for (let i = 0; i < operations; i++) subject.run();
  return subject.digest();
}

test('the swarm that entries warm up on has every kind of entity', () => {
  expect(new Set(swarm.played.state.entities.map(({ kind }) => kind)).size).toBe(5);
});

// The `move` case also checks that records/alternatives/ moves entities exactly as the builds do.
test.each(CASES.filter(({ measures }) => measures === 'time'))(
  'every entry of $name has the same result, which changes if work is skipped',
  async (subject) => {
    const scenarios = subject.still ? still : swarm;
    const results = [];
    for (const { file, name, same, prePlaysUpTo } of subject.entries) {
      const { entries } = await import(/* @vite-ignore */ `./${file}.ts`);
      const prepare = (scenario) => entries[same ?? name](scenario, 5);
      const result = digestAfter(prepare(prePlaysUpTo ? scenarios.opening : scenarios.played), 3);
      for (const fewer of [0, 2])
        expect(digestAfter(prepare(scenarios.played), fewer), name).not.toBe(result);
      results.push([name, result]);
    }
    expect(results).toEqual(results.map(([name]) => [name, results[0][1]]));
    for (const quick of [true, false]) {
      const { untimed, operations } = effortOf(subject, subject.sizes[0], quick);
      expect((untimed + operations) % 2).toBe(1);
    }
  },
);

test('a rollback ends in the same state as playing the real input and then the guessed input', () => {
  const sim = builds.records(swarm.played.state);
  for (let i = 0; i < 40; i++) sim.step(swarm.played.inputs[0]);
  for (let i = 0; i < ROLLBACK_TICKS; i++) sim.step();
  expect(digestAfter(rollback.mutable(swarm.played), 40)).toBe(sim.hash());
});

test('V8 sees one hidden class for each kind, and a warm-up adds no more', () => {
  setFlagsFromString('--allow-natives-syntax');
  const isSameShape = new Function('a', 'b', 'return %HaveSameMap(a, b)');
  const shapes = [];
  for (const { played } of [swarm, still]) {
    const moving = vi.spyOn(Body.prototype, 'move');
    kinds.subclasses(played, 5).run();
    for (const body of moving.mock.contexts)
      if (!shapes.some((shape) => isSameShape(shape, body))) shapes.push(body);
    moving.mockRestore();
  }
  expect([shapes.length, ENTITY_LENSES.length]).toEqual([5, MOST_KINDS]);
});

test('after the opening ticks, nine rocks in ten are still, and a swarm replaces entities at the stated rate', () => {
  const after = (still, prePlay) => makeScenarios({ size: 1000, still, prePlay }).played.state;
  const { prePlay } = LEVELS.full;
  const rocks = after(true, 2 * prePlay).entities.filter(({ kind }) => kind === 'rock');
  const resting = rocks.filter(({ velocity, rotation }) => !velocity.x && !velocity.y && !rotation);
  expect(resting.length / rocks.length).toBeCloseTo(0.9, 1);
  const perTick = (after(false, 2 * prePlay).nextId - after(false, prePlay).nextId) / prePlay;
  expect(Math.abs(perTick / (1000 / CHURN) - 1)).toBeLessThan(0.15);
});
