import { addComponent, Not, query, removeComponent, removeEntity } from 'bitecs';
import type { Input } from './input.ts';
import { spawnBullet, spawnPlayer, spawnRock, spawnSparks } from './kinds.ts';
import { awayFrom, distance, fromAngle, wrap } from './maths.ts';
import { CENTRE, FIELD, GAME, PLAYER, ROCK_SIZES } from './settings.ts';
import { attach, locationOf, type World } from './world.ts';

/** Plays one tick. Each rule is a system: a function that finds entities and modifies them. */
export function step(world: World, input: Input): void {
  age(world);
  respawn(world);
  startWave(world);
  steer(world, input);
  shoot(world);
  move(world);
  hitRocks(world);
  crash(world);
}

function age(world: World): void {
  const { Lifetime, Shield, Reloading } = world.components;
  for (const Timer of [Lifetime, Shield, Reloading]) {
    for (const eid of query(world, [Timer])) {
      Timer.ticks[eid] -= 1;
      if (Timer.ticks[eid] > 0) continue;
      if (Timer === Lifetime) removeEntity(world, eid);
      else removeComponent(world, eid, Timer);
    }
  }
}

function respawn(world: World): void {
  if (query(world, [world.components.Player]).length > 0 || world.lives === 0) return;
  if (world.respawnTicks > 0) world.respawnTicks -= 1;
  else spawnPlayer(world);
}

/** If all rocks are gone, adds a wave of large rocks. Each wave has one more than the last. */
function startWave(world: World): void {
  const { Rock, Player, Location } = world.components;
  if (query(world, [Rock]).length > 0) return;
  const [player] = query(world, [Player, Location]);
  const ship = player === undefined ? CENTRE : locationOf(world, player);
  for (let i = 0; i < GAME.firstWaveRocks + world.wave; i++) {
    spawnRock(world, { x: awayFrom(world.rng, ship.x, FIELD.width), y: -ROCK_SIZES[2].radius }, 2);
  }
  world.wave += 1;
}

function steer(world: World, input: Input): void {
  const { Player, Location, Velocity, Thrusting, Firing } = world.components;
  for (const eid of query(world, [Player, Location, Velocity])) {
    const push = fromAngle(Location.angle[eid], input.thrust ? PLAYER.thrust : 0);
    Velocity.x[eid] = Velocity.x[eid] * PLAYER.drag + push.x;
    Velocity.y[eid] = Velocity.y[eid] * PLAYER.drag + push.y;
    const turn = (input.right ? 1 : 0) - (input.left ? 1 : 0);
    Velocity.rotation[eid] = turn * PLAYER.turnSpeed;
    if (input.thrust) addComponent(world, eid, Thrusting);
    else removeComponent(world, eid, Thrusting);
    if (input.fire) addComponent(world, eid, Firing);
    else removeComponent(world, eid, Firing);
  }
}

function shoot(world: World): void {
  const { Gun, Firing, Reloading, Location } = world.components;
  for (const eid of query(world, [Gun, Firing, Location, Not(Reloading)])) {
    spawnBullet(world, locationOf(world, eid), Location.angle[eid]);
    attach(world, eid, Reloading, { ticks: Gun.reloadTicks[eid] });
  }
}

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
  const { Bullet, Rock } = world.components;
  // Loop over a copy, because a query inside the loop can reorder bitECS's own list.
  for (const bullet of [...query(world, [Bullet])]) {
    const rock = query(world, [Rock]).find((eid) => touches(world, eid, bullet));
    if (rock === undefined) continue;
    const location = locationOf(world, rock);
    const size = Rock.size[rock];
    removeEntity(world, bullet);
    removeEntity(world, rock);
    if (size > 0) for (let i = 0; i < 2; i++) spawnRock(world, location, size - 1);
    spawnSparks(world, location);
    world.score += ROCK_SIZES[size].points;
  }
}

function crash(world: World): void {
  const { Player, Shield, Hazard } = world.components;
  const hazards = query(world, [Hazard]);
  for (const eid of query(world, [Player, Not(Shield)])) {
    if (!hazards.some((hazard) => touches(world, hazard, eid))) continue;
    spawnSparks(world, locationOf(world, eid));
    removeEntity(world, eid);
    world.lives -= 1;
    world.respawnTicks = GAME.respawnTicks;
  }
}

function touches(world: World, a: number, b: number): boolean {
  const { radius } = world.components.Body;
  return distance(locationOf(world, a), locationOf(world, b)) < radius[a] + radius[b];
}
