/** Checks the contract of `restore` in docs/api.md: it is exact, or it refuses before it starts. */
import {
  addComponent,
  addEntity,
  addPrefab,
  createRelation,
  entityExists,
  getAllEntities,
  getEntityComponents,
  getRelationTargets,
  hasComponent,
  IsA,
  makeExclusive,
  observe,
  onAdd,
  onRemove,
  Prefab,
  query,
  removeComponent,
  removeEntity,
  withAutoRemoveSubject,
} from 'bitecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builds, emptyState, newGame } from '../game/index.ts';
import { attach, defineComponents, load, restore, save, snapshot, spawn, step } from './index.ts';
import { partsOf } from './internals.ts';

const ROCK = 2;
const ChildOf = createRelation(withAutoRemoveSubject, makeExclusive);
const Likes = createRelation();
const icyWorld = () => defineComponents(load(newGame()), { Ice: { mass: new Float32Array(0) } });

test('a rock survives a restore that removes its new parent', () => {
  const world = load(newGame());
  const before = snapshot(world);
  addComponent(world, ROCK, ChildOf(spawn(world)));
  restore(world, before);
  expect(save(world)).toEqual(newGame());
  expect(getRelationTargets(world, ROCK, ChildOf)).toEqual([]);
});

test('relations are restored into a new world, however many targets they have', () => {
  const world = load(newGame());
  const targets = Array.from({ length: 20 }, () => spawn(world));
  for (const target of targets) addComponent(world, ROCK, Likes(target));
  const other = load(emptyState({ seed: 9 }));
  restore(other, snapshot(world));
  expect(save(other)).toEqual(save(world));
  expect(getRelationTargets(other, ROCK, Likes)).toEqual(targets);
});

test('a child is still removed with its parent after a restore removes another link', () => {
  const world = load(newGame());
  addComponent(world, ROCK, ChildOf(1));
  const before = snapshot(world);
  addComponent(world, ROCK, Likes(1));
  restore(world, before);
  removeEntity(world, 1);
  expect(entityExists(world, ROCK)).toBe(false);
});

test('observers read the restored values, and what they write is undone', () => {
  const world = icyWorld();
  const { Ice, Location } = world.components;
  const eid = spawn(world, { location: { x: 11, y: 0 } });
  const seen = [];
  observe(world, onAdd(Ice), (it) => (Ice.mass[it] = 100));
  addComponent(world, eid, Ice);
  Ice.mass[eid] = 7;
  const before = snapshot(world);
  removeEntity(world, eid);
  removeEntity(world, spawn(world, { location: { x: 99, y: 0 } }));
  Location.x[1] = 5;
  observe(world, onAdd(Location), (it) => it === eid && seen.push(Location.x[it], Location.x[1]));
  restore(world, before);
  expect([Ice.mass[eid], seen]).toEqual([7, [11, 640]]);
});

test('a restore ends even if an observer replaces every entity that is removed', () => {
  const world = load(newGame());
  const before = snapshot(world);
  spawn(world);
  observe(world, onRemove(world.components.Serial), () => spawn(world));
  restore(world, before);
  expect(getAllEntities(world)).toHaveLength(newGame().entities.length);
  expect(save(world)).toEqual(newGame());
});

test.each([spawn, addEntity])('only a surviving entity keeps an outside component (%#)', (add) => {
  const [world, Sprite] = [load(newGame()), {}];
  const [survivor, victim] = [add(world), add(world)];
  const before = snapshot(world);
  removeEntity(world, victim);
  for (const eid of [survivor, add(world)]) addComponent(world, eid, Sprite);
  expect(hasComponent(world, victim, Sprite)).toBe(true);
  restore(world, before);
  expect([...query(world, [Sprite])]).toEqual([survivor]);
  expect(entityExists(world, victim)).toBe(true);
});

test('entities with no components are removed, however many there are', () => {
  const world = load(emptyState());
  const before = snapshot(world);
  for (let i = 0; i < 9; i++) addEntity(world);
  restore(world, before);
  expect(getAllEntities(world)).toEqual([]);
});

test('an observer can give a restored entity its outside component again', () => {
  const [world, Sprite] = [load(newGame()), {}];
  const { Rock } = world.components;
  observe(world, onAdd(Rock), (eid) => addComponent(world, eid, Sprite));
  const before = snapshot(world);
  removeEntity(world, ROCK);
  attach(world, spawn(world), Rock, { size: 0, outline: 0 });
  restore(world, before);
  expect([...query(world, [Sprite])]).toEqual([ROCK]);
});

const pointWorld = (Point) => defineComponents(load(newGame()), { Point });

test('fields are matched by name, and may have another type if the values fit', () => {
  const world = pointWorld({ x: [], y: new Float32Array(0) });
  attach(world, ROCK, world.components.Point, { x: 1, y: 2 });
  const other = pointWorld({ y: [], x: new Uint8Array(0) });
  restore(other, snapshot(world));
  expect([other.components.Point.x[ROCK], other.components.Point.y[ROCK]]).toEqual([1, 2]);
});

test.each([
  ['another field', { x: [], z: [] }],
  ['an extra field', { x: [], y: [], z: [] }],
  ['no fields', []],
  ['a field that cannot hold a value', { x: [], y: new Uint8Array(0) }],
])('a component with %s is refused by name, and nothing changes', (_, Point) => {
  const [world, other] = [pointWorld({ x: [], y: [] }), pointWorld(Point)];
  attach(world, ROCK, world.components.Point, { x: 1, y: 2.5 });
  step(world);
  expect(() => restore(other, snapshot(world))).toThrow('Point');
  expect(save(other)).toEqual(newGame());
});

test("restore refuses the records build's snapshot, and one that was used as a spare", () => {
  const world = load(newGame());
  expect(() => restore(world, builds.records(newGame()).snapshot())).toThrow('ECS build');
  const spare = snapshot(world);
  snapshot(world, spare);
  expect(() => restore(world, spare)).toThrow('spare');
});

test('defining a component that is in use keeps its entities and observers', () => {
  const [world, Ice, added] = [load(newGame()), { mass: [] }, []];
  observe(world, onAdd(Ice), (eid) => added.push(eid));
  attach(world, 1, Ice, { mass: 1 });
  defineComponents(world, { Ice });
  attach(world, 2, Ice, { mass: 1 });
  expect([hasComponent(world, 1, Ice), added]).toEqual([true, [1, 2]]);
});

test('an instance of a prefab is restored after other instances were removed', () => {
  const world = icyWorld();
  const prefab = addPrefab(world);
  attach(world, prefab, world.components.Ice, { mass: 7 });
  const first = addEntity(world, IsA(prefab));
  removeComponent(world, first, world.components.Ice);
  const [before, expected] = [snapshot(world), contents(world)];
  addEntity(world, IsA(prefab));
  removeEntity(world, first);
  restore(world, before);
  expect(contents(world)).toEqual(expected);
});

test("a prefab's values are restored, and it stays out of queries", () => {
  const world = icyWorld();
  const { Ice, Gun } = world.components;
  const prefab = addPrefab(world);
  attach(world, prefab, Ice, { mass: 7 });
  attach(world, prefab, Gun, { cooldown: 0, reload: 8 });
  const before = snapshot(world);
  removeEntity(world, prefab);
  attach(world, addEntity(world), Ice, { mass: 1 });
  Gun.reload[prefab] = 1;
  restore(world, before);
  expect([Ice.mass[prefab], Gun.reload[prefab]]).toEqual([7, 8]);
  expect([hasComponent(world, prefab, Prefab), query(world, [Ice]).length]).toEqual([true, 0]);
});

test('a Buffer, a shared object and a cycle are copied as they are', () => {
  const world = defineComponents(load(newGame()), { Bag: [] });
  const { Bag } = world.components;
  for (const eid of [1, 2]) addComponent(world, eid, Bag);
  Bag[1] = { bytes: Buffer.from([1]) };
  Bag[2] = Bag[1].self = Bag[1];
  const before = snapshot(world);
  Bag[1].bytes[0] = 2;
  restore(world, before);
  expect(Bag[1].bytes).toEqual(Buffer.from([1]));
  expect([Bag[2] === Bag[1], Bag[1].self === Bag[1]]).toEqual([true, true]);
});

test('a component may be named 1', () => {
  const world = defineComponents(load(newGame()), { 1: { x: [] } });
  attach(world, ROCK, world.components[1], { x: 5 });
  const before = snapshot(world);
  for (const eid of [1, ROCK]) removeEntity(world, eid);
  restore(world, before);
  expect(save(world)).toEqual(newGame());
  expect([...query(world, [world.components[1]])]).toEqual([ROCK]);
});

test('a field named component is refused', () => {
  const [world, Part] = [load(newGame()), { component: [] }];
  expect(() => defineComponents(world, { Part })).toThrow(/Part.*named "component"/);
  expect(() => attach(world, ROCK, Part, { component: 1 })).toThrow('named "component"');
});

test('a typed field is copied as one array, and not one entity at a time', () => {
  const { userData } = snapshot(icyWorld());
  expect(userData.Ice.columns.mass).toBeInstanceOf(Float32Array);
});

/** Lists everything that a restore must put back, using only bitECS's public functions. */
function contents(world) {
  const sorted = (eids) => [...eids].sort((a, b) => a - b);
  const eids = sorted(getAllEntities(world));
  const isPrefab = (eid) => hasComponent(world, eid, Prefab);
  const components = Object.entries(world.components).map(([name, component]) => {
    const owners = eids.filter((eid) => hasComponent(world, eid, component));
    const fields = Object.keys(component).sort();
    const found = sorted(query(world, [component])).filter((eid) => !isPrefab(eid));
    return [
      name,
      { found, rows: owners.map((eid) => [eid, fields.map((it) => component[it][eid])]) },
    ];
  });
  const links = eids.map((eid) =>
    [ChildOf, Likes, IsA].map((relation) =>
      sorted(getRelationTargets(world, eid, relation)).filter((it) => eids.includes(it)),
    ),
  );
  const { tick, score, nextId, events } = world;
  const rest = { eids, prefabs: eids.filter(isPrefab), links, tick, score, nextId, events };
  return structuredClone({ ...Object.fromEntries(components), ...rest });
}

/** bitECS cannot copy from a prefab that still has a link to a removed entity. */
const canInherit = (world, eid) =>
  hasComponent(world, eid, Prefab) &&
  getEntityComponents(world, eid)
    .map(partsOf)
    .every(
      ([relation, target]) =>
        typeof target !== 'number' ||
        (entityExists(world, target) && (relation !== IsA || canInherit(world, target))),
    );

// Each action takes a world and two of its entities. A link always points to a lower eid, because
// bitECS cannot remove a cycle of entities.
const ACTIONS = {
  spawn: (world, a) => spawn(world, { location: { x: a, y: 0 } }),
  add: (world) => addEntity(world),
  prefab: (world, a) => attach(world, addPrefab(world), world.components.Ice, { mass: a, age: 0 }),
  remove: (world, a) => removeEntity(world, a),
  freeze: (world, a, b) => attach(world, a, world.components.Ice, { mass: b, age: a }),
  thaw: (world, a) => removeComponent(world, a, world.components.Ice),
  protect: (world, a, b) => attach(world, a, world.components.Shield, { ticks: b }),
  decorate: (world, a) => addComponent(world, a, world.Sprite),
  adopt: (world, a, b) => a > b && addComponent(world, a, ChildOf(b)),
  like: (world, a, b) => a > b && addComponent(world, a, Likes(b)),
  inherit: (world, a, b) => a > b && canInherit(world, b) && addComponent(world, a, IsA(b)),
  step: (world) => step(world, { fire: true }),
};

/** Creates a world with observers that change it. `flipped` gives it other bits and field order. */
function busyWorld(flipped) {
  const world = Object.assign(load(newGame()), { Sprite: {} });
  if (flipped) addComponent(world, 1, Likes(ROCK));
  const [mass, age] = [new Float32Array(0), []];
  const Ice = flipped ? { age, mass } : { mass, age };
  defineComponents(world, { Ice });
  const { Shield } = world.components;
  observe(world, onAdd(Ice), (eid) => {
    Ice.mass[eid] = 9;
    attach(world, eid, Shield, { ticks: 9 });
  });
  observe(world, onRemove(Ice), () => (world.score += spawn(world)));
  return world;
}

test('restore is exact after any mixture of relations, observers, reused ids and worlds', () => {
  const action = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(99), fc.nat(99));
  const actions = fc.array(action, { maxLength: 30, size: 'max' });
  const play = (world, list) => {
    for (const [name, ...picks] of list) {
      if (getAllEntities(world).length === 0) spawn(world);
      const eids = getAllEntities(world);
      ACTIONS[name](world, ...picks.map((pick) => eids[pick % eids.length]));
    }
  };
  const property = fc.property(actions, actions, (earlier, later) => {
    const world = busyWorld(false);
    play(world, earlier);
    const [saved, expected] = [snapshot(world), contents(world)];
    for (const target of [world, busyWorld(true), world]) {
      play(target, later);
      restore(target, saved);
      expect(contents(target)).toEqual(expected);
    }
  });
  fc.assert(property, { numRuns: 50 });
});
