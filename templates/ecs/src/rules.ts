import { query, removeEntity } from 'bitecs';
import type { Input } from './input.ts';
import { spawnBullet, spawnPlayer, spawnRock, spawnSparks } from './kinds.ts';
import { fromAngle, random, wrap } from './maths.ts';
import { BULLET, FIELD, GAME, PLAYER, ROCK_SIZES } from './settings.ts';
import type { World } from './world.ts';

/** Runs one tick. Each rule is an ECS system: a function that finds entities and modifies them. */
export function step(world: World, input: Input): void {
  countDown(world);
  respawn(world);
  startWave(world);
  steer(world, input);
  shoot(world, input);
  move(world);
  hitRocks(world);
  crash(world);
}

/** Subtracts 1 from each timer that is listed here. A timer has finished when it is 0 or less. */
function countDown(world: World): void {
  const { Player, Lifetime } = world.components;
  for (const eid of query(world, [Player])) {
    Player.reloadTicks[eid] -= 1;
    Player.safeTicks[eid] -= 1;
  }
  for (const eid of query(world, [Lifetime])) {
    Lifetime.ticks[eid] -= 1;
    if (Lifetime.ticks[eid] <= 0) removeEntity(world, eid);
  }
  world.respawnTicks -= 1;
}

function respawn(world: World): void {
  const hasPlayer = query(world, [world.components.Player]).length > 0;
  if (!hasPlayer && world.lives > 0 && world.respawnTicks <= 0) spawnPlayer(world);
}

/** If all rocks are gone, adds a new wave of large rocks. Each wave has one more rock. */
function startWave(world: World): void {
  if (query(world, [world.components.Rock]).length > 0) return;
  for (let i = 0; i < GAME.firstWaveRocks + world.wave; i++) {
    spawnRock(world, { x: random(0, FIELD.width), y: -ROCK_SIZES[2].radius }, 2);
  }
  world.wave += 1;
}

function steer(world: World, input: Input): void {
  const { Player, Location, Velocity } = world.components;
  for (const eid of query(world, [Player, Location, Velocity])) {
    const push = fromAngle(Location.angle[eid], input.thrust ? PLAYER.thrust : 0);
    Velocity.x[eid] = Velocity.x[eid] * PLAYER.drag + push.x;
    Velocity.y[eid] = Velocity.y[eid] * PLAYER.drag + push.y;
    const turn = (input.right ? 1 : 0) - (input.left ? 1 : 0);
    Velocity.rotation[eid] = turn * PLAYER.turnSpeed;
    Player.thrusting[eid] = input.thrust === true;
  }
}

function shoot(world: World, input: Input): void {
  const { Player, Location } = world.components;
  for (const eid of query(world, [Player, Location])) {
    if (!input.fire || Player.reloadTicks[eid] > 0) continue;
    spawnBullet(world, { x: Location.x[eid], y: Location.y[eid] }, Location.angle[eid]);
    Player.reloadTicks[eid] = BULLET.reloadTicks;
  }
}

/** Moves every entity that has a Location, a Velocity and a Body, whatever its kind. */
function move(world: World): void {
  const { Location, Velocity, Body } = world.components;
  for (const eid of query(world, [Location, Velocity, Body])) {
    Location.x[eid] = wrap(Location.x[eid] + Velocity.x[eid], FIELD.width, Body.radius[eid]);
    Location.y[eid] = wrap(Location.y[eid] + Velocity.y[eid], FIELD.height, Body.radius[eid]);
    Location.angle[eid] += Velocity.rotation[eid];
  }
}

/** Destroys each rock that a bullet hits. A large or medium rock splits into two smaller ones. */
function hitRocks(world: World): void {
  const { Bullet, Rock, Location } = world.components;
  // Loop over a copy of the bullet list, because another query() call can reorder the original.
  for (const bullet of [...query(world, [Bullet])]) {
    const rock = query(world, [Rock]).find((eid) => touches(world, eid, bullet));
    if (rock === undefined) continue;
    const location = { x: Location.x[rock], y: Location.y[rock] };
    const size = Rock.size[rock];
    removeEntity(world, bullet);
    removeEntity(world, rock);
    if (size > 0) {
      spawnRock(world, location, size - 1);
      spawnRock(world, location, size - 1);
    }
    spawnSparks(world, location);
    world.score += ROCK_SIZES[size].points;
  }
}

function crash(world: World): void {
  const { Player, Hazard, Location } = world.components;
  const hazards = query(world, [Hazard]);
  for (const eid of query(world, [Player, Location])) {
    if (Player.safeTicks[eid] > 0) continue;
    if (!hazards.some((hazard) => touches(world, hazard, eid))) continue;
    spawnSparks(world, { x: Location.x[eid], y: Location.y[eid] });
    removeEntity(world, eid);
    world.lives -= 1;
    world.respawnTicks = GAME.respawnTicks;
  }
}

function touches(world: World, a: number, b: number): boolean {
  const { Location, Body } = world.components;
  const distance = Math.hypot(Location.x[a] - Location.x[b], Location.y[a] - Location.y[b]);
  return distance < Body.radius[a] + Body.radius[b];
}
