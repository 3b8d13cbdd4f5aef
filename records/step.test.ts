import { expect, test } from 'vitest';
import { rock, scene } from '../tests/support/scene.ts';
import { replace } from './edit.ts';
import { damage, load, move, Rock, save, step } from './index.ts';
import { newRock } from './kinds/rock.ts';

function deepFreeze(value) {
  if (typeof value !== 'object' || Object.isFrozen(value)) return value;
  for (const part of Object.values(value)) deepFreeze(part);
  return Object.freeze(value);
}

const swarm = () =>
  load({
    ...{ version: 1, mode: 'swarm', swarmSize: 200, field: { width: 1200, height: 900 } },
    ...{ tick: 0, score: 0, lives: 3, wave: 1, nextId: 1, entities: [] },
  });

test('steps never modify a world: a deep-frozen world plays the same as an unfrozen one', () => {
  let [frozen, plain] = [swarm(), swarm()];
  for (let tick = 0; tick < 1000; tick++) {
    const input = { fire: true, thrust: true, left: tick % 90 < 20, hyperspace: tick % 400 === 0 };
    frozen = step(deepFreeze(frozen), input);
    plain = step(plain, input);
  }
  expect(frozen.score).toBeGreaterThan(0);
  expect(save(frozen)).toEqual(save(plain));
});

test('the next world shares unchanged objects with the previous world', () => {
  const before = step(swarm());
  const after = step(before);
  expect(after.field).toBe(before.field);
  expect(after.rocks[0].entity.velocity).toBe(before.rocks[0].entity.velocity);
  expect(after.rocks[0].entity.location).not.toBe(before.rocks[0].entity.location);
});

test('a tick makes no new object for a rock that neither moves nor turns', () => {
  const before = load(
    scene([rock([50, 50]), rock([200, 50], { rotation: 0.1 }), rock([400, 50, 0, 1])]),
  );
  const { rocks } = step(before);
  expect(rocks.map((each, index) => each === before.rocks[index])).toEqual([true, false, false]);
  const still = { ...before, rocks: before.rocks.slice(0, 1) };
  expect(step(still).rocks).toBe(still.rocks);
});

test('move does not change health, and damage does not copy the Entity', () => {
  const rock = newRock(swarm(), 1, 'large', { x: 0, y: 0 });
  expect(move(Rock, rock)).toMatchObject({ health: 3, entity: { location: rock.entity.velocity } });
  expect(damage(Rock, rock, 2).health).toBe(1);
  expect(damage(Rock, rock, 2).entity).toBe(rock.entity);
});

test('replace throws an error if a list is not sorted by id', () => {
  const world = step(swarm());
  expect(() => replace({ ...world, rocks: world.rocks.toReversed() }, [world.rocks[0]])).toThrow(
    'in order of id',
  );
});
