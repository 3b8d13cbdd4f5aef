import { expect, test } from 'vitest';
import { firstDifference } from './difference.ts';
import { checkState } from './formats/state-schema.ts';
import { hashState } from './hash.ts';

const motion = { location: { x: 1, y: 2 }, velocity: { x: 3, y: 4 }, angle: 0, rotation: 0 };
const state = checkState({
  ...{
    version: 1,
    field: { width: 400, height: 300 },
    tick: 5,
    score: 0,
    lives: 1,
    wave: 1,
    nextId: 9,
  },
  entities: [
    { id: 1, kind: 'player', ...motion, health: 1 },
    { id: 2, kind: 'bullet', ...motion, health: 1 },
  ],
});

function* leaves(value) {
  for (const key in value) {
    if (typeof value[key] === 'object') yield* leaves(value[key]);
    else yield [value, key];
  }
}

test('changing any value of a State changes its hash', () => {
  const copy = structuredClone(state);
  const hashes = new Set([hashState(copy)]);
  for (const [holder, key] of leaves(copy)) {
    const before = holder[key];
    holder[key] = typeof before === 'number' ? before + 1e-9 : `${before}!`;
    hashes.add(hashState(copy));
    holder[key] = before;
  }
  expect(hashes.size).toBe([...leaves(copy)].length + 1);
});

test('the order of keys and the sign of zero do not affect the hash', () => {
  const reversed = Object.fromEntries(Object.entries({ ...state, score: -0 }).reverse());
  expect(hashState(reversed)).toBe(hashState(state));
});

test('firstDifference names the tick, and the entity or field that differs', () => {
  expect(firstDifference(state, state)).toBeNull();
  expect(firstDifference(state, { ...state, score: 20 })).toBe(
    'tick 5, field score: 0 in the first, 20 in the second',
  );
  expect(firstDifference(state, { ...state, entities: state.entities.slice(1) })).toBe(
    'tick 5, entity 1 (player), only in the first',
  );
});
