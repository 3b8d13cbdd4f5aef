/** Tests entities with unusual combinations of components, such as a rock that has a Gun. */
import { addComponent, addEntity, query, removeComponent } from 'bitecs';
import { describe, expect, test } from 'vitest';
import { createFrame } from '../shared/frame.ts';
import { bullet, pickup, rock, saucer, scene, ship, speedOf } from '../tests/support/scene.ts';
import { createComponents } from './components.ts';
import { attach, draw, load, save, spawn, step } from './index.ts';
import { restore, snapshot } from './snapshot.ts';

/** Loads a test world. The entities get the entity ids 1, 2, 3... in the order given. */
function mix(entities) {
  const world = load(scene(entities));
  const run = (ticks = 1, input = {}) => {
    for (let tick = 0; tick < ticks; tick++) step(world, input);
    return save(world);
  };
  const all = (kind) => save(world).entities.filter((entity) => entity.kind === kind);
  return { world, run, all, ...world.components };
}

const large = (place) => rock(place, { size: 'large', health: 3 });

test('a saucer with no Gun does not shoot, and one with no Patrol does not change course', () => {
  const { world, run, all, Gun, Patrol } = mix([
    saucer([99, 99], { gunCooldown: 0, lifetime: 900 }),
  ]);
  removeComponent(world, 1, Gun, Patrol);
  world.respawnIn = 9999;
  expect(run(800).nextId).toBe(100);
  expect(all('saucer')[0].location).toEqual({ x: 99, y: 99 });
});

test('an armed rock shoots, reloads, and is not hit by its own shots', () => {
  const { world, run, all, Gun } = mix([large([600, 300])]);
  attach(world, 1, Gun, { cooldown: 0, reload: 30 });
  run(31);
  expect(all('bullet').map(({ owner, lifetime }) => [owner, lifetime])).toEqual([
    ['saucer', 50],
    ['saucer', 80],
  ]);
  expect(all('rock')[0].health).toBe(3);
});

test('an armed rock with Aim shoots at the ship, and with Friend its hits score points', () => {
  const { world, run, all, Gun, Aim, Friend } = mix([
    large([600, 300]),
    ship([200, 300]),
    rock([520, 300], { size: 'large' }),
  ]);
  attach(world, 1, Gun, { cooldown: 0, reload: 999 });
  attach(world, 1, Aim, {});
  attach(world, 1, Friend, {});
  run();
  expect(all('bullet')[0].velocity.x).toBeLessThan(-5.7);
  expect(speedOf(all('bullet')[0])).toBeCloseTo(6);
  expect(run(20).score).toBe(20);
});

test('a pickup on Patrol zigzags, and so does a rock, which has no Lifetime', () => {
  const { world, run, Patrol } = mix([pickup([50, 50]), large([600, 300])]);
  for (const eid of [1, 2]) attach(world, eid, Patrol, { climb: 2 });
  const climbs = Array.from({ length: 8 }, () =>
    run(80).entities.map(({ velocity }) => velocity.y),
  );
  for (const index of [0, 1]) {
    expect(new Set(climbs.map((each) => Math.abs(each[index])))).toEqual(new Set([0, 2]));
  }
});

test('a rock with no Health cannot be destroyed, and a pickup that is a Target can be shot', () => {
  const { world, run, Health, Target } = mix([
    ...[rock([100, 100]), bullet([100, 100])],
    ...[pickup([400, 400]), bullet([400, 400])],
  ]);
  removeComponent(world, 1, Health);
  attach(world, 3, Health, { points: 1 });
  attach(world, 3, Target, { bounty: 7 });
  expect(run()).toMatchObject({ score: 7, entities: [{ id: 1 }] });
});

test('a rock with no Velocity stays where it is, and can still be shot', () => {
  const { world, run, Velocity } = mix([rock([100, 100, 9, 9]), bullet([50, 100, 10, 0])]);
  removeComponent(world, 1, Velocity);
  expect(run(5).score).toBe(100);
});

test('a rock with a Pilot obeys the keys, and its Gun shoots only when fire is pressed', () => {
  const { world, run, all, Pilot, Gun, Friend } = mix([large([600, 300])]);
  attach(world, 1, Pilot, { thrusting: 0, jumpCooldown: 0 });
  attach(world, 1, Gun, { cooldown: 0, reload: 30 });
  attach(world, 1, Friend, {});
  expect(run(5, { thrust: true }).entities).toHaveLength(1);
  expect(all('rock')[0].velocity.x).toBeGreaterThan(0.7);
  expect(run(1, { fire: true }).entities).toHaveLength(2);
});

test('a snapshot restores unusual combinations of components, into any world', () => {
  const { world, run, Gun, Aim, Patrol } = mix([
    large([600, 300]),
    ship([200, 300]),
    saucer([9, 9], { gunCooldown: 5, lifetime: 900 }),
  ]);
  attach(world, 1, Gun, { cooldown: 9, reload: 30 });
  attach(world, 1, Aim, {});
  attach(world, 1, Patrol, { climb: 1 });
  removeComponent(world, 3, Gun);
  attach(world, spawn(world, { location: { x: 900, y: 600 } }), Gun, { cooldown: 0, reload: 7 });
  const before = snapshot(world);
  const future = run(200);
  expect(future.nextId).toBeGreaterThan(130);

  removeComponent(world, 1, Gun, Aim);
  for (const target of [world, load(scene([]))]) {
    restore(target, before);
    for (let tick = 0; tick < 200; tick++) step(target);
    expect(save(target)).toEqual(future);
  }
});

test('a save drops extra components, and uses default values for missing ones', () => {
  const { world, Gun, Health, Lifetime, Velocity, Pickup } = mix([
    large([600, 300]),
    saucer([9, 9, 1, 1]),
  ]);
  const [plainRock, plainSaucer] = save(world).entities;
  attach(world, 1, Gun, { cooldown: 9, reload: 30 });
  attach(world, 1, Pickup, { type: 0 });
  removeComponent(world, 2, Gun, Health, Lifetime, Velocity);
  spawn(world);
  expect(save(load(save(world))).entities).toEqual([
    plainRock,
    { ...plainSaucer, health: 1000, lifetime: 1e9, gunCooldown: 1e9, velocity: { x: 0, y: 0 } },
  ]);
});

test("columns also grow for entities that are created with bitECS's addEntity", () => {
  const { world, Health } = mix([]);
  const points = Array.from({ length: 1000 }, (_, index) => index + 1);
  for (const value of points) {
    const eid = addEntity(world);
    addComponent(world, eid, Health);
    Health.points[eid] = value;
  }
  expect(query(world, [Health]).map((eid) => Health.points[eid])).toEqual(points);
});

test('attach throws an error if a column has no value', () => {
  const { world, Gun } = mix([large([600, 300])]);
  expect(() => attach(world, 1, Gun, { cooldown: 0 })).toThrow('reload needs a number');
  expect(query(world, [Gun])).toEqual([]);
});

describe('no system reads a component that an entity lacks', () => {
  const busy = [
    ship([300, 300, 1, 0], { grace: 2, powerUps: { shield: 4, rapid: 9, spread: 9, pierce: 9 } }),
    rock([330, 300, -1, 0], { size: 'medium', health: 2 }),
    bullet([340, 300, 1, 0], { health: 2 }),
    pickup([290, 300, 1, 0]),
    saucer([300, 360, 1, 0], { size: 'small', gunCooldown: 2, lifetime: 82 }),
  ];

  /**
   * Removes one component from one entity, and plays 12 ticks. Before each tick, this function
   * fills the unused parts of the component arrays with the number `stale`. Correct code never
   * reads those parts, so the result must be the same for any value of `stale`.
   */
  function play(eid, name, stale) {
    const { world } = mix(busy);
    removeComponent(world, eid, world.components[name]);
    const unowned = () =>
      Object.values(world.components).flatMap((component) => {
        const owners = query(world, [component]);
        const others = query(world, [world.components.Serial]).filter(
          (each) => !owners.includes(each),
        );
        return Object.values(component).flatMap((column) =>
          [...others, ...(owners.includes(eid) ? [] : [eid])].map((each) => [column, each]),
        );
      });
    return Array.from({ length: 12 }, (_, tick) => {
      for (const [column, each] of unowned()) column[each] = stale;
      step(world, { fire: true, thrust: true, left: true, hyperspace: tick === 8 });
      const frame = draw(world, createFrame());
      return JSON.stringify([save(world), frame], (_, value) =>
        value instanceof Float64Array ? [...value.subarray(0, frame.count)] : value,
      );
    });
  }

  test.each(Object.keys(createComponents()))('%s', (name) => {
    for (let eid = 1; eid <= busy.length; eid++) {
      const expected = play(eid, name, 0);
      for (const stale of [1, 77, Number.NaN]) expect(play(eid, name, stale)).toEqual(expected);
    }
  });
});
