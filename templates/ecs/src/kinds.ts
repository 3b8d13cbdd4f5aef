// A kind of entity is only a function that adds some components. Always set every field: bitECS
// reuses the ids of removed entities, and their old data remains.
import { addComponents, addEntity } from 'bitecs';
import type { ShapeName } from './entity.ts';
import { fromAngle, random, randomDiagonal, type Vector } from './maths.ts';
import { BULLET, CENTRE, PLAYER, ROCK_SIZES, SPARK } from './settings.ts';
import type { World } from './world.ts';

/** Adds an entity that moves in the direction that it faces, and returns its eid. */
function spawn(world: World, location: Vector, angle: number, speed: number): number {
  const { Location, Velocity } = world.components;
  const velocity = fromAngle(angle, speed);
  const eid = addEntity(world, Location, Velocity);
  Location.x[eid] = location.x;
  Location.y[eid] = location.y;
  Location.angle[eid] = angle;
  Velocity.x[eid] = velocity.x;
  Velocity.y[eid] = velocity.y;
  Velocity.rotation[eid] = 0;
  return eid;
}

function addBody(world: World, eid: number, shape: ShapeName, radius: number): void {
  const { Body } = world.components;
  addComponents(world, eid, Body);
  Body.shape[eid] = shape;
  Body.radius[eid] = radius;
}

export function spawnPlayer(world: World): number {
  const { Player, Gun, Shield } = world.components;
  const eid = spawn(world, CENTRE, -Math.PI / 2, 0);
  addBody(world, eid, 'player', PLAYER.radius);
  addComponents(world, eid, Player, Gun, Shield);
  Gun.reloadTicks[eid] = BULLET.reloadTicks;
  Shield.ticks[eid] = PLAYER.shieldTicks;
  return eid;
}

export function spawnRock(world: World, location: Vector, size: number): number {
  const { Rock, Hazard, Velocity } = world.components;
  const { rng } = world;
  const { radius, speed, maxRotation } = ROCK_SIZES[size];
  const eid = spawn(world, location, randomDiagonal(rng), speed * random(rng, 0.7, 1.3));
  addBody(world, eid, 'rock', radius);
  addComponents(world, eid, Rock, Hazard);
  Rock.size[eid] = size;
  Velocity.rotation[eid] = random(rng, -maxRotation, maxRotation);
  return eid;
}

export function spawnBullet(world: World, location: Vector, angle: number): number {
  const { Bullet, Lifetime } = world.components;
  const eid = spawn(world, location, angle, BULLET.speed);
  addBody(world, eid, 'bullet', BULLET.radius);
  addComponents(world, eid, Bullet, Lifetime);
  Lifetime.ticks[eid] = BULLET.lifetime;
  return eid;
}

export function spawnSparks(world: World, location: Vector): void {
  const { Lifetime } = world.components;
  for (let i = 0; i < SPARK.perExplosion; i++) {
    const angle = random(world.rng, 0, 2 * Math.PI);
    const eid = spawn(world, location, angle, random(world.rng, 1, SPARK.maxSpeed));
    addBody(world, eid, 'spark', SPARK.radius);
    addComponents(world, eid, Lifetime);
    Lifetime.ticks[eid] = random(world.rng, 0, SPARK.maxLifetime);
  }
}
