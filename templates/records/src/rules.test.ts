import { expect, test } from 'vitest';
import type { Input } from './input.ts';
import { newBullet, newPlayer, newRock } from './kinds.ts';
import { step } from './rules.ts';
import { BULLET, CENTRE, FIELD, GAME, PLAYER, ROCK_SIZES } from './settings.ts';
import { newWorld, type World } from './world.ts';

const CORNER = { x: 100, y: 100 };

/** Returns a world with one rock, and a ship in the centre that has no shield. */
function scene(rockLocation = CORNER, rockSize = 2): World {
  const player = { ...newPlayer(), shieldTicks: 0 };
  return { ...newWorld(1), player, rocks: [newRock({ state: 1 }, rockLocation, rockSize)] };
}

function play(world: World, ticks: number, input: Input = {}): World {
  for (let i = 0; i < ticks; i++) world = step(world, input);
  return world;
}

test('the first tick adds the ship and the first wave', () => {
  const world = play(newWorld(1), 1);
  expect(world.player?.entity.location).toEqual(CENTRE);
  expect(world.rocks).toHaveLength(GAME.firstWaveRocks);
});

test('thrust moves the ship in the direction that it faces', () => {
  const world = play(scene(), 10, { thrust: 'held' });
  expect(world.player?.entity.location.x).toBeCloseTo(CENTRE.x);
  expect(world.player?.entity.location.y).toBeLessThan(CENTRE.y);
});

test('the gun reloads between shots, and bullets expire', () => {
  const world = play(scene(), BULLET.reloadTicks + 1, { fire: 'held' });
  expect(world.bullets).toHaveLength(2);
  expect(play(world, BULLET.lifetime).bullets).toHaveLength(0);
});

test('an entity that leaves the field comes back on the other side', () => {
  const world = play({ ...scene(), bullets: [newBullet({ x: FIELD.width, y: 500 }, 0)] }, 1);
  expect(world.bullets[0].entity.location.x).toBeLessThan(0);
});

test('a bullet splits a large rock in two, and scores', () => {
  const world = play({ ...scene(), bullets: [newBullet(CORNER, 0)] }, 1);
  expect(world.rocks.map((rock) => rock.size)).toEqual([1, 1]);
  expect(world.bullets).toHaveLength(0);
  expect(world.score).toBe(ROCK_SIZES[2].points);
});

test('destroying the last rock starts a larger wave', () => {
  const world = play({ ...scene(CORNER, 0), bullets: [newBullet(CORNER, 0)], wave: 1 }, 2);
  expect(world.wave).toBe(2);
  expect(world.rocks).toHaveLength(GAME.firstWaveRocks + 1);
});

test('a crash costs a life, and the next ship has a shield for a while', () => {
  let world = play(scene(CENTRE), 1);
  expect(world.player).toBeNull();
  world = play(world, GAME.respawnTicks + 1);
  expect(world.player?.shieldTicks).toBe(PLAYER.shieldTicks);
  expect(world.lives).toBe(GAME.lives - 1);
  expect(play(world, PLAYER.shieldTicks).player?.shieldTicks).toBe(0);
});

test('no ship appears after the last life is lost', () => {
  const world = play({ ...scene(CENTRE), lives: 1 }, GAME.respawnTicks + 10);
  expect(world.lives).toBe(0);
  expect(world.player).toBeNull();
});

test('a tick does not modify its world, and always gives the same result', () => {
  const world = { ...scene(), bullets: [newBullet(CORNER, 0)] };
  const copy = structuredClone(world);
  expect(step(world, { fire: 'held' })).toEqual(step(world, { fire: 'held' }));
  expect(world).toEqual(copy);
});
