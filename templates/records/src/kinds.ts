// Each kind of entity, such as a rock, has three parts: a type, a constant that holds its lenses
// (getter and setter pairs), and a function that creates the entity.
import { type Entity, field, type HasEntity, type HasLifetime } from './entity.ts';
import { fromAngle, random, randomDiagonal, type Vector } from './maths.ts';
import { BULLET, FIELD, PLAYER, ROCK_SIZES, SPARK } from './settings.ts';

function newEntity(location: Vector, angle: number, speed: number, radius: number): Entity {
  return { location, velocity: fromAngle(angle, speed), angle, rotation: 0, radius };
}

export interface Player {
  readonly entity: Entity;
  readonly thrusting: boolean;
  readonly reloadTicks: number;
  /** The ship is protected from crashes until this number has counted down to 0. */
  readonly safeTicks: number;
}
export const Player: HasEntity<Player> = { entity: field('entity') };

export function newPlayer(): Player {
  const centre = { x: FIELD.width / 2, y: FIELD.height / 2 };
  const entity = newEntity(centre, -Math.PI / 2, 0, PLAYER.radius);
  return { entity, thrusting: false, reloadTicks: 0, safeTicks: PLAYER.safeTicks };
}

export interface Rock {
  readonly entity: Entity;
  readonly size: number;
}
export const Rock: HasEntity<Rock> = { entity: field('entity') };

export function newRock(location: Vector, size: number): Rock {
  const { radius, speed, maxRotation } = ROCK_SIZES[size];
  const entity = newEntity(location, randomDiagonal(), speed * random(0.7, 1.3), radius);
  return { entity: { ...entity, rotation: random(-maxRotation, maxRotation) }, size };
}

export interface Bullet {
  readonly entity: Entity;
  readonly lifetime: number;
}
export const Bullet: HasEntity<Bullet> & HasLifetime<Bullet> = {
  entity: field('entity'),
  lifetime: field('lifetime'),
};

export function newBullet(location: Vector, angle: number): Bullet {
  const entity = newEntity(location, angle, BULLET.speed, BULLET.radius);
  return { entity, lifetime: BULLET.lifetime };
}

export interface Spark {
  readonly entity: Entity;
  readonly lifetime: number;
}
export const Spark: HasEntity<Spark> & HasLifetime<Spark> = {
  entity: field('entity'),
  lifetime: field('lifetime'),
};

export function newSparks(location: Vector): Spark[] {
  return Array.from({ length: SPARK.perExplosion }, () => ({
    entity: newEntity(location, random(0, 2 * Math.PI), random(1, SPARK.maxSpeed), SPARK.radius),
    lifetime: random(0, SPARK.maxLifetime),
  }));
}
