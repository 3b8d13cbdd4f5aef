import { hasComponent, query, removeComponent } from 'bitecs';
import { expect, test } from 'vitest';
import type { Input } from './input.ts';
import { spawnBullet, spawnPlayer, spawnRock } from './kinds.ts';
import { step } from './rules.ts';
import { BULLET, CENTRE, FIELD, GAME, PLAYER, ROCK_SIZES } from './settings.ts';
import { locationOf, newWorld, type World } from './world.ts';

const CORNER = { x: 100, y: 100 };

/** Returns a world with one rock, and a ship in the centre that has no shield. */
function scene(rockLocation = CORNER, rockSize = 2) {
  const world = newWorld(1);
  const player = spawnPlayer(world);
  removeComponent(world, player, world.components.Shield);
  spawnRock(world, rockLocation, rockSize);
  return { world, player, ...world.components };
}

function play(world: World, ticks: number, input: Input = {}): void {
  for (let i = 0; i < ticks; i++) step(world, input);
}

test('the first tick adds the ship and the first wave', () => {
  const world = newWorld(1);
  play(world, 1);
  const [player] = query(world, [world.components.Player]);
  expect(locationOf(world, player)).toEqual(CENTRE);
  expect(query(world, [world.components.Rock])).toHaveLength(GAME.firstWaveRocks);
});

test('thrust moves the ship in the direction that it faces', () => {
  const { world, player, Location } = scene();
  play(world, 10, { thrust: 'held' });
  expect(Location.x[player]).toBeCloseTo(CENTRE.x);
  expect(Location.y[player]).toBeLessThan(CENTRE.y);
});

test('the gun reloads between shots, and bullets expire', () => {
  const { world, Bullet } = scene();
  play(world, BULLET.reloadTicks + 1, { fire: 'held' });
  expect(query(world, [Bullet])).toHaveLength(2);
  play(world, BULLET.lifetime);
  expect(query(world, [Bullet])).toHaveLength(0);
});

test('an entity that leaves the field comes back on the other side', () => {
  const { world, Location } = scene();
  const bullet = spawnBullet(world, { x: FIELD.width, y: 500 }, 0);
  play(world, 1);
  expect(Location.x[bullet]).toBeLessThan(0);
});

test('a bullet splits a large rock in two, and scores', () => {
  const { world, Rock, Bullet } = scene();
  spawnBullet(world, CORNER, 0);
  play(world, 1);
  expect([...query(world, [Rock])].map((eid) => Rock.size[eid])).toEqual([1, 1]);
  expect(query(world, [Bullet])).toHaveLength(0);
  expect(world.score).toBe(ROCK_SIZES[2].points);
});

test('destroying the last rock starts a larger wave', () => {
  const { world, Rock } = scene(CORNER, 0);
  world.wave = 1;
  spawnBullet(world, CORNER, 0);
  play(world, 2);
  expect(world.wave).toBe(2);
  expect(query(world, [Rock])).toHaveLength(GAME.firstWaveRocks + 1);
});

test('a crash costs a life, and the next ship has a shield for a while', () => {
  const { world, Player, Shield } = scene(CENTRE);
  play(world, 1);
  expect(query(world, [Player])).toHaveLength(0);
  play(world, GAME.respawnTicks + 1);
  const [player] = query(world, [Player, Shield]);
  expect(Shield.ticks[player]).toBe(PLAYER.shieldTicks);
  expect(world.lives).toBe(GAME.lives - 1);
  play(world, PLAYER.shieldTicks);
  expect(hasComponent(world, player, Shield)).toBe(false);
});

test('no ship appears after the last life is lost', () => {
  const { world, Player } = scene(CENTRE);
  world.lives = 1;
  play(world, GAME.respawnTicks + 10);
  expect(world.lives).toBe(0);
  expect(query(world, [Player])).toHaveLength(0);
});
