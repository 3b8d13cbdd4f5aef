import { expect, test } from 'vitest';
import * as ecs from '../../ecs/index.ts';
import * as records from '../../records/index.ts';
import { bullet, pickup, rock, saucer, scene, ship } from '../../tests/support/scene.ts';

const everyKind = (vx, vy) =>
  scene([ship, rock, bullet, pickup, saucer].map((make) => make([50, 60, vx, vy])));
const expected = records.save(records.load(everyKind(1.5, 0)));
const gust = { x: 0.5, y: -2 };
const pushOf = async (build) => (await import(`../../${build}/steps/push.ts`)).push;

test('records: push changes every velocity, and shares the rest with an untouched old world', async () => {
  const before = records.load(everyKind(1, 2));
  const after = (await pushOf('records'))(before, gust);
  expect(records.save(after)).toEqual(expected);
  expect(before.rocks[0].entity.velocity).toEqual({ x: 1, y: 2 });
  expect(after.rocks[0].entity.location).toBe(before.rocks[0].entity.location);
});

test('ecs: push changes every velocity', async () => {
  const world = ecs.load(everyKind(1, 2));
  (await pushOf('ecs'))(world, gust);
  expect(ecs.save(world)).toEqual(expected);
});
