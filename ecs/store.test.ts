import {
  addComponent,
  addEntity,
  asBuffer,
  createRelation,
  Hierarchy,
  hasComponent,
  query,
} from 'bitecs';
import { expect, test } from 'vitest';
import { attach, load, save, spawn, step } from './index.ts';
import { snapshot } from './snapshot.ts';
import { grant } from './steps/collect.ts';
import { findShip } from './world.ts';

const empty = {
  version: 1,
  field: { width: 9000, height: 9000 },
  tick: 0,
  score: 0,
  lives: 3,
  wave: 1,
  nextId: 1,
  entities: [],
};

test('columns grow on demand, and keep their values', () => {
  const world = load({ ...empty, mode: 'swarm', swarmSize: 3000 });
  expect(world.components.Location.x.length).toBeLessThan(100);
  step(world);
  expect(new Set(save(world).entities.map(({ location }) => location.x)).size).toBe(3000);
});

test('a power-up is a component that is added, and removed when its time ends', () => {
  const world = load({ ...empty, respawnIn: 1 });
  step(world);
  const { Shield } = world.components;
  grant(world, findShip(world), 'shield');
  expect([...query(world, [Shield])]).toEqual([findShip(world)]);
  for (let tick = 0; tick < 420; tick++) step(world);
  expect(hasComponent(world, findShip(world), Shield)).toBe(false);
});

test('in a long game, a query stays almost sorted by eid', () => {
  const world = load({ ...empty, mode: 'swarm', swarmSize: 2000 });
  for (let tick = 0; tick < 1500; tick++) step(world);
  const { Location, Velocity, Spin } = world.components;
  const movers = query(world, [Location, Velocity, Spin]);
  const stepsBack = movers.filter((eid, i) => eid < movers[i - 1]).length;
  expect(stepsBack / movers.length).toBeLessThan(0.15);
});

test('a snapshot reuses the arrays of the spare snapshot', () => {
  const world = load({ ...empty, mode: 'swarm', swarmSize: 2000 });
  step(world);
  const spare = snapshot(world);
  step(world);
  const { masks, components } = snapshot(world, spare);
  expect(masks[0]).toBe(spare.masks[0]);
  expect(components[1].values).toBe(spare.components[1].values);
});

test.each([[[]], [[asBuffer]]])(
  'a hierarchy keeps parents first through many steps (%#)',
  (form) => {
    const world = load(empty);
    const [Part, ChildOf] = [{}, createRelation()];
    const [hand, arm, body] = [addEntity(world), addEntity(world), addEntity(world)];
    for (const eid of [hand, arm, body]) addComponent(world, eid, Part);
    addComponent(world, hand, ChildOf(arm));
    addComponent(world, arm, ChildOf(body));
    for (let tick = 0; tick < 130; tick++) {
      expect([...query(world, [Part, Hierarchy(ChildOf)], ...form)]).toEqual([body, arm, hand]);
      step(world);
    }
  },
);

test.each([
  ['an empty column', () => new Float64Array(0)],
  ['a long column of bytes', () => new Uint8Array(5000)],
  ['a short column of bytes', () => new Uint8Array(1)],
  ['a plain array', () => []],
])('a component of your own with %s keeps its values and its type', (_, column) => {
  const world = load({ ...empty, mode: 'swarm', swarmSize: 300 });
  const Fuel = { litres: column() };
  Object.assign(world.components, { Fuel });
  const tank = spawn(world);
  attach(world, tank, Fuel, { litres: 7 });
  step(world);
  expect([Fuel.litres[tank], Fuel.litres.constructor]).toEqual([7, column().constructor]);
});

test('attach explains what to do when a column is too short and cannot grow', () => {
  const world = load(empty);
  const Fuel = { litres: new Float64Array(0) };
  expect(() => attach(world, spawn(world), Fuel, { litres: 7 })).toThrow('in world.components');
});
