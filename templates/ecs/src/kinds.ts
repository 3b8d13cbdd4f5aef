// A kind of entity is only a function that adds some components.
import { addComponents, addEntity } from 'bitecs';
import type { ShapeName } from './entity.ts';
import { fromAngle, random, randomDiagonal, type Vector } from './maths.ts';
import { BULLET, CENTRE, PLAYER, ROCK_SIZES, SPARK } from './settings.ts';
import { attach, type World } from './world.ts';

/** Adds an entity that moves in the direction that it faces, and returns its eid. */
function spawn(world: World, location: Vector, angle: number, speed: number): number {
  const { Location, Velocity } = world.components;
  const eid = addEntity(world);
  attach(world, eid, Location, { ...location, angle });
  attach(world, eid, Velocity, { ...fromAngle(angle, speed), rotation: 0 });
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
  addComponents(world, eid, Player);
  attach(world, eid, Gun, { reloadTicks: BULLET.reloadTicks });
  attach(world, eid, Shield, { ticks: PLAYER.shieldTicks });
  return eid;
}

export function spawnRock(world: World, location: Vector, size: number): number {
  const { Rock, Hazard, Velocity } = world.components;
  const { rng } = world;
  const { radius, speed, maxRotation } = ROCK_SIZES[size];
  const eid = spawn(world, location, randomDiagonal(rng), speed * random(rng, 0.7, 1.3));
  addBody(world, eid, 'rock', radius);
  addComponents(world, eid, Hazard);
  attach(world, eid, Rock, { size });
  Velocity.rotation[eid] = random(rng, -maxRotation, maxRotation);
  return eid;
}

export function spawnBullet(world: World, location: Vector, angle: number): number {
  const { Bullet, Lifetime } = world.components;
  const eid = spawn(world, location, angle, BULLET.speed);
  addBody(world, eid, 'bullet', BULLET.radius);
  addComponents(world, eid, Bullet);
  attach(world, eid, Lifetime, { ticks: BULLET.lifetime });
  return eid;
}

export function spawnSparks(world: World, location: Vector): void {
  const { Lifetime } = world.components;
  for (let i = 0; i < SPARK.perExplosion; i++) {
    const angle = random(world.rng, 0, 2 * Math.PI);
    const eid = spawn(world, location, angle, random(world.rng, 1, SPARK.maxSpeed));
    addBody(world, eid, 'spark', SPARK.radius);
    attach(world, eid, Lifetime, { ticks: random(world.rng, 0, SPARK.maxLifetime) });
  }
}
