// Each kind of entity, such as a rock, is created by a function that adds its components. Always
// set every field: bitECS reuses the ids of removed entities, and their old data remains.
import { addComponent, addComponents, addEntity } from 'bitecs';
import { fromAngle, random, randomDiagonal, type Vector } from './maths.ts';
import { BULLET, FIELD, PLAYER, ROCK_SIZES, SPARK } from './settings.ts';
import { SHAPES, type Shape } from './shapes.ts';
import type { World } from './world.ts';

/** Adds an entity that moves in the direction that it faces, and returns its entity id. */
function spawn(world: World, location: Vector, angle: number, speed: number): number {
  const { Location, Velocity } = world.components;
  const velocity = fromAngle(angle, speed);
  const eid = addEntity(world);
  addComponents(world, eid, Location, Velocity);
  Location.x[eid] = location.x;
  Location.y[eid] = location.y;
  Location.angle[eid] = angle;
  Velocity.x[eid] = velocity.x;
  Velocity.y[eid] = velocity.y;
  Velocity.rotation[eid] = 0;
  return eid;
}

function addBody(world: World, eid: number, shape: Shape, radius: number): void {
  const { Body } = world.components;
  addComponent(world, eid, Body);
  Body.shape[eid] = shape;
  Body.radius[eid] = radius;
}

export function spawnPlayer(world: World): number {
  const { Player } = world.components;
  const centre = { x: FIELD.width / 2, y: FIELD.height / 2 };
  const eid = spawn(world, centre, -Math.PI / 2, 0);
  addBody(world, eid, SHAPES.player, PLAYER.radius);
  addComponent(world, eid, Player);
  Player.thrusting[eid] = false;
  Player.reloadTicks[eid] = 0;
  Player.safeTicks[eid] = PLAYER.safeTicks;
  return eid;
}

export function spawnRock(world: World, location: Vector, size: number): number {
  const { Rock, Hazard, Velocity } = world.components;
  const { radius, speed, maxRotation } = ROCK_SIZES[size];
  const eid = spawn(world, location, randomDiagonal(), speed * random(0.7, 1.3));
  addBody(world, eid, SHAPES.rock, radius);
  addComponents(world, eid, Rock, Hazard);
  Rock.size[eid] = size;
  Velocity.rotation[eid] = random(-maxRotation, maxRotation);
  return eid;
}

export function spawnBullet(world: World, location: Vector, angle: number): number {
  const { Bullet, Lifetime } = world.components;
  const eid = spawn(world, location, angle, BULLET.speed);
  addBody(world, eid, SHAPES.bullet, BULLET.radius);
  addComponents(world, eid, Bullet, Lifetime);
  Lifetime.ticks[eid] = BULLET.lifetime;
  return eid;
}

export function spawnSparks(world: World, location: Vector): void {
  const { Lifetime } = world.components;
  for (let i = 0; i < SPARK.perExplosion; i++) {
    const eid = spawn(world, location, random(0, 2 * Math.PI), random(1, SPARK.maxSpeed));
    addBody(world, eid, SHAPES.spark, SPARK.radius);
    addComponent(world, eid, Lifetime);
    Lifetime.ticks[eid] = random(0, SPARK.maxLifetime);
  }
}
