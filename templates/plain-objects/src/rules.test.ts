import { expect, test } from 'vitest';
import type { Input } from './input.ts';
import { Bullet, Player, Rock } from './kinds.ts';
import { step } from './rules.ts';
import { BULLET, CENTRE, FIELD, GAME, PLAYER, ROCK_SIZES } from './settings.ts';
import { all, newWorld, type World } from './world.ts';

const CORNER = { x: 100, y: 100 };

/** Returns a world with one rock, and a ship in the centre that has no shield. */
function scene(rockLocation = CORNER, rockSize = 2) {
  const world = newWorld(1);
  const player = new Player();
  player.shieldTicks = 0;
  world.entities.push(player, new Rock(world.rng, rockLocation, rockSize));
  return { world, player };
}

function play(world: World, ticks: number, input: Input = {}): void {
  for (let i = 0; i < ticks; i++) step(world, input);
}

test('the first tick adds the ship and the first wave', () => {
  const world = newWorld(1);
  play(world, 1);
  expect(all(world, Player)).toMatchObject([CENTRE]);
  expect(all(world, Rock)).toHaveLength(GAME.firstWaveRocks);
});

test('thrust moves the ship in the direction that it faces', () => {
  const { world, player } = scene();
  play(world, 10, { thrust: 'held' });
  expect(player.x).toBeCloseTo(CENTRE.x);
  expect(player.y).toBeLessThan(CENTRE.y);
});

test('the gun reloads between shots, and bullets expire', () => {
  const { world } = scene();
  play(world, BULLET.reloadTicks + 1, { fire: 'held' });
  expect(all(world, Bullet)).toHaveLength(2);
  play(world, BULLET.lifetime);
  expect(all(world, Bullet)).toHaveLength(0);
});

test('an entity that leaves the field comes back on the other side', () => {
  const { world } = scene();
  const bullet = new Bullet({ x: FIELD.width, y: 500 }, 0);
  world.entities.push(bullet);
  play(world, 1);
  expect(bullet.x).toBeLessThan(0);
});

test('a bullet splits a large rock in two, and scores', () => {
  const { world } = scene();
  world.entities.push(new Bullet(CORNER, 0));
  play(world, 1);
  expect(all(world, Rock).map((rock) => rock.size)).toEqual([1, 1]);
  expect(all(world, Bullet)).toHaveLength(0);
  expect(world.score).toBe(ROCK_SIZES[2].points);
});

test('destroying the last rock starts a larger wave', () => {
  const { world } = scene(CORNER, 0);
  world.wave = 1;
  world.entities.push(new Bullet(CORNER, 0));
  play(world, 2);
  expect(world.wave).toBe(2);
  expect(all(world, Rock)).toHaveLength(GAME.firstWaveRocks + 1);
});

test('a crash costs a life, and the next ship has a shield for a while', () => {
  const { world } = scene(CENTRE);
  play(world, 1);
  expect(all(world, Player)).toHaveLength(0);
  play(world, GAME.respawnTicks + 1);
  const [player] = all(world, Player);
  expect(player.shieldTicks).toBe(PLAYER.shieldTicks);
  expect(world.lives).toBe(GAME.lives - 1);
  play(world, PLAYER.shieldTicks);
  expect(player.shieldTicks).toBe(0);
});

test('no ship appears after the last life is lost', () => {
  const { world } = scene(CENTRE);
  world.lives = 1;
  play(world, GAME.respawnTicks + 10);
  expect(world.lives).toBe(0);
  expect(all(world, Player)).toHaveLength(0);
});
