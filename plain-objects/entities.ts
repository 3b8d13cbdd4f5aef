/**
 * One class for each kind of entity. Every numeric field has an initial value, because a field that
 * starts as `undefined` is slower in V8.
 */
import type { Owner, PickupType, RockSize, SaucerSize } from '../shared/kinds.ts';
import { wrapped } from '../shared/maths/torus.ts';
import type { Shape } from '../shared/shape.ts';
import {
  BUBBLE_SHAPE,
  BULLET_SHAPES,
  PICKUP_SHAPES,
  rockShape,
  SAUCER_SHAPES,
  SHIP_SHAPE,
} from '../shared/shapes.ts';
import type { Field, Vector } from '../shared/state.ts';
import { GUN, PICKUP, ROCK, SAUCER, SAUCERS, SHIP } from '../shared/tuning.ts';

export abstract class Entity {
  id = 0;
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  angle = 0;
  rotation = 0;
  shape: Shape;

  constructor(id: number, location: Vector, velocity: Vector, shape: Shape) {
    this.id = id;
    this.x = location.x;
    this.y = location.y;
    this.vx = velocity.x;
    this.vy = velocity.y;
    this.shape = shape;
  }

  move(): void {
    this.x += this.vx;
    this.y += this.vy;
    this.angle += this.rotation;
  }

  wrap({ width, height }: Field): void {
    if (this.x >= 0 && this.x < width && this.y >= 0 && this.y < height) return;
    this.x = wrapped(this.x, width);
    this.y = wrapped(this.y, height);
  }
}

export class Rock extends Entity {
  health = 0;
  size: RockSize;
  outline = 0;

  constructor(id: number, location: Vector, velocity: Vector, size: RockSize, outline: number) {
    super(id, location, velocity, rockShape(size, outline));
    this.health = ROCK[size].health;
    this.size = size;
    this.outline = outline;
  }
}

export class Bullet extends Entity {
  health = 1;
  lifetime = 0;
  owner: Owner;
  lastHit = 0;
  priorHit = 0;

  constructor(id: number, location: Vector, velocity: Vector, owner: Owner) {
    super(id, location, velocity, BULLET_SHAPES[owner]);
    this.lifetime = owner === 'player' ? GUN.bulletLifetime : SAUCERS.bulletLifetime;
    this.owner = owner;
  }
}

export class Saucer extends Entity {
  health = 0;
  lifetime = 0;
  size: SaucerSize;
  gunCooldown = 0;

  constructor(id: number, location: Vector, velocity: Vector, size: SaucerSize) {
    super(id, location, velocity, SAUCER_SHAPES[size]);
    this.health = SAUCER[size].health;
    this.size = size;
  }
}

export class Pickup extends Entity {
  lifetime: number = PICKUP.lifetime;
  pickupType: PickupType;

  constructor(id: number, location: Vector, velocity: Vector, pickupType: PickupType) {
    super(id, location, velocity, PICKUP_SHAPES[pickupType]);
    if (!KNOWN_PICKUPS.includes(pickupType)) throw unsupported(`the pickup type "${pickupType}"`);
    this.pickupType = pickupType;
  }
}

export class Ship extends Entity {
  health: number = SHIP.armour;
  thrusting = false;
  gunCooldown = 0;
  jumpCooldown = 0;
  grace: number = SHIP.respawnGrace;
  shield = 0;
  rapid = 0;
  spread = 0;
  pierce = 0;

  constructor(id: number, location: Vector) {
    super(id, location, { x: 0, y: 0 }, SHIP_SHAPE);
    this.angle = SHIP.startAngle;
  }

  setShield(ticks: number): void {
    this.shield = ticks;
    this.shape = ticks > 0 ? BUBBLE_SHAPE : SHIP_SHAPE;
  }
}

const KNOWN_PICKUPS: readonly string[] = ['repair', 'shield', 'rapid', 'spread', 'pierce'];

export function unsupported(what: string): Error {
  return new Error(
    `The plain-objects game (benchmark entry "mutable") does not support ${what}. Add it in plain-objects/ to benchmark it.`,
  );
}
