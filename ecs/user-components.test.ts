import {
  addComponent,
  addEntity,
  createRelation,
  query,
  removeComponent,
  removeEntity,
} from 'bitecs';
import { array, f32, str, u8 } from 'bitecs/serialization';
import { describe, expect, test } from 'vitest';
import { emptyState, newGame } from '../game/index.ts';
import { attach, defineComponents, load, restore, save, snapshot, spawn, step } from './index.ts';

const itself = (component) => component;
const fieldX = (component) => component.x;

// Each row is a layout from the bitECS docs. Its functions create the component, find its array of
// values, and turn a number into a test value.
// biome-ignore format: one layout per line
const LAYOUTS = {
  'plain arrays as fields': [() => ({ x: [], y: [] }), fieldX, (n) => n],
  'empty typed arrays as fields': [() => ({ x: new Float32Array(0), y: new Uint8Array(0) }), fieldX, (n) => n],
  'long typed arrays as fields': [() => ({ x: new Float64Array(1000) }), fieldX, (n) => n],
  'a field of strings': [() => ({ x: str([]), y: f32([]) }), fieldX, (n) => `name ${n}`],
  'a field of nested arrays': [() => ({ x: array(array(u8)) }), fieldX, (n) => [[n], [1, 2]]],
  'an array of numbers': [() => [], itself, (n) => n],
  'an array of objects': [() => [], itself, (n) => ({ level: n, name: 'Hero', bag: [n] })],
  'an array of objects with a schema': [() => Object.assign([], { x: f32() }), itself, (n) => ({ x: n })],
  'an array of typed arrays': [() => [], itself, (n) => Float32Array.of(n, 2, 3)],
  'a filled array of typed arrays': [() => Array.from({ length: 99 }, () => new Float32Array(3)), itself, (n) => Float32Array.of(n, 2, 3)],
};

/** Adds so many entities that the world must grow its columns several times. */
function grow(world) {
  for (let i = 0; i < 1500; i++) spawn(world);
}

describe.each(Object.keys(LAYOUTS))('a component made of %s', (layout) => {
  const [create, columnOf, valueFor] = LAYOUTS[layout];
  const newWorld = () => defineComponents(load(newGame()), { Mine: create(), Tag: {} });
  const give = (world, eid, n) => {
    addComponent(world, eid, world.components.Mine);
    addComponent(world, eid, world.components.Tag);
    columnOf(world.components.Mine)[eid] = valueFor(n);
    return eid;
  };
  const contents = (world) => {
    const { Mine, Tag } = world.components;
    expect(new Set(query(world, [Tag]))).toEqual(new Set(query(world, [Mine])));
    return Object.fromEntries(query(world, [Mine]).map((eid) => [eid, columnOf(Mine)[eid]]));
  };

  test('keeps its values, at their original size, when the world grows', () => {
    const world = newWorld();
    const first = give(world, spawn(world), 7);
    grow(world);
    const last = give(world, spawn(world), 8);
    expect(contents(world)).toStrictEqual({ [first]: valueFor(7), [last]: valueFor(8) });
  });

  test('is restored from a snapshot, into the same world or another', () => {
    const world = newWorld();
    grow(world);
    const eids = [1, spawn(world), addEntity(world)].map((eid) => give(world, eid, 7));
    const [before, state] = [snapshot(world), save(world)];

    give(world, eids[0], 9);
    give(world, 2, 9);
    removeComponent(world, eids[1], world.components.Mine, world.components.Tag);
    removeEntity(world, eids[2]);
    grow(world);
    step(world);
    for (const target of [world, newWorld()]) {
      restore(target, before);
      expect(contents(target)).toStrictEqual(
        Object.fromEntries(eids.map((eid) => [eid, valueFor(7)])),
      );
      expect(save(target)).toEqual(state);
    }
  });
});

test('changing a nested value does not change a snapshot, before or after a restore', () => {
  const world = defineComponents(load(newGame()), { Bag: [] });
  const { Bag } = world.components;
  addComponent(world, 1, Bag);
  Bag[1] = { items: [Float32Array.of(1)] };
  const before = snapshot(world);
  for (let round = 0; round < 2; round++) {
    Bag[1].items[0][0] = 2;
    restore(world, before);
    expect(Bag[1].items[0][0]).toBe(1);
  }
});

test("snapshots work with more components than fit in one of bitECS's masks", () => {
  const tags = Array.from({ length: 40 }, (_, index) => [`Tag${index}`, {}]);
  const world = defineComponents(load(emptyState()), Object.fromEntries(tags));
  const { Tag39 } = world.components;
  const eid = addEntity(world);
  attach(world, eid, Tag39, {});
  const before = snapshot(world);
  attach(world, addEntity(world), Tag39, {});
  removeEntity(world, eid);
  restore(world, before);
  expect([...query(world, [Tag39])]).toEqual([eid]);
});

test.each([[[]], [{}]])('arrays stored by eid in %j are not resized', (Trail) => {
  const world = load(newGame());
  Object.assign(world.components, { Trail });
  Trail[1] = new Float32Array(3);
  grow(world);
  expect(Trail[1]).toHaveLength(3);
});

test.each([
  ['a typed array on its own', new Uint8Array(9)],
  ['shared memory', { x: new Float32Array(new SharedArrayBuffer(8)) }],
  ['a relation', createRelation()],
  ['a Map', new Map()],
  ['a field that is not an array', { limit: 5 }],
])('defineComponents refuses %s by name, and adds nothing', (_, Odd) => {
  const world = load(emptyState());
  expect(() => defineComponents(world, { Fine: {}, Odd })).toThrow('The component Odd must be');
  expect(world.components).not.toHaveProperty('Fine');
});

test('defineComponents refuses a name that is already used', () => {
  expect(() => defineComponents(load(emptyState()), { Health: [] })).toThrow('named Health');
});

test('snapshot names the component whose data it cannot copy', () => {
  const world = defineComponents(load(newGame()), { Seen: [], Keyed: {} });
  world.components.Keyed[1] = [5];
  expect(() => snapshot(world)).toThrow('The component Keyed must be');
  delete world.components.Keyed[1];
  addComponent(world, 1, world.components.Seen);
  world.components.Seen[1] = { ids: new Set() };
  expect(() => snapshot(world)).toThrow('cannot copy the Set in the component Seen');
});

test('restore refuses a snapshot with other components, and leaves the world unchanged', () => {
  const other = snapshot(defineComponents(load(emptyState()), { Heat: [] }));
  const world = load(newGame());
  expect(() => restore(world, other)).toThrow('[Heat], but the world has []');
  expect(save(world)).toEqual(newGame());
});
