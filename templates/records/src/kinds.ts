// Each kind has a type, a constant of the same name for its lenses, and a function that creates it.
import { type Entity, field, type Kind } from './entity.ts';
import { fromAngle, type Rng, random, randomDiagonal, type Vector } from './maths.ts';
import { BULLET, CENTRE, PLAYER, ROCK_SIZES, SPARK } from './settings.ts';
import { SHAPES, type Shape } from './shapes.ts';

function newEntity(location: Vector, angle: number, speed: number, radius: number): Entity {
  return { location, velocity: fromAngle(angle, speed), angle, rotation: 0, radius };
}

type Expiring = Readonly<{ entity: Entity; lifetime: number }>;
/** Returns the lenses of a kind whose only timer is its lifetime. */
function expiring<T extends Expiring>(list: Kind<T>['list'], shape: Shape): Kind<T> {
  return {
    list,
    entity: { get: (it) => it.entity, set: (it, entity) => ({ ...it, entity }) },
    lifetime: { get: (it) => it.lifetime, set: (it, lifetime) => ({ ...it, lifetime }) },
    shape,
  };
}

export interface Player {
  readonly entity: Entity;
  readonly thrusting: boolean;
  readonly reloadTicks: number;
  readonly shieldTicks: number;
}
export const Player: Kind<Player> = {
  // The world has one ship or none. This lens lets the rules treat it as a list.
  list: {
    get: (world) => (world.player ? [world.player] : []),
    set: (world, [player = null]) => ({ ...world, player }),
  },
  entity: field('entity'),
  lifetime: null,
  timers: [field('reloadTicks'), field('shieldTicks')],
  shape: SHAPES.player,
};

export function newPlayer(): Player {
  const entity = newEntity(CENTRE, -Math.PI / 2, 0, PLAYER.radius);
  return { entity, thrusting: false, reloadTicks: 0, shieldTicks: PLAYER.shieldTicks };
}

export type Rock = Readonly<{ entity: Entity; size: number }>;
export const Rock: Kind<Rock> = {
  list: field('rocks'),
  entity: field('entity'),
  lifetime: null,
  shape: SHAPES.rock,
  isHazard: true,
};

export function newRock(rng: Rng, location: Vector, size: number): Rock {
  const { radius, speed, maxRotation } = ROCK_SIZES[size];
  const entity = newEntity(location, randomDiagonal(rng), speed * random(rng, 0.7, 1.3), radius);
  return { entity: { ...entity, rotation: random(rng, -maxRotation, maxRotation) }, size };
}

export type Bullet = Expiring;
export const Bullet = expiring<Bullet>(field('bullets'), SHAPES.bullet);

export function newBullet(location: Vector, angle: number): Bullet {
  const entity = newEntity(location, angle, BULLET.speed, BULLET.radius);
  return { entity, lifetime: BULLET.lifetime };
}

export type Spark = Expiring;
export const Spark = expiring<Spark>(field('sparks'), SHAPES.spark);

export function newSparks(rng: Rng, location: Vector): Spark[] {
  return Array.from({ length: SPARK.perExplosion }, () => {
    const angle = random(rng, 0, 2 * Math.PI);
    const entity = newEntity(location, angle, random(rng, 1, SPARK.maxSpeed), SPARK.radius);
    return { entity, lifetime: random(rng, 0, SPARK.maxLifetime) };
  });
}
