import { Entity } from './entity.ts';
import type { Input } from './input.ts';
import { fromAngle, type Rng, random, randomDiagonal, type Vector } from './maths.ts';
import { BULLET, CENTRE, PLAYER, ROCK_SIZES, SPARK } from './settings.ts';
import { SHAPES } from './shapes.ts';
import type { World } from './world.ts';

export class Player extends Entity {
  readonly shape = SHAPES.player;
  thrusting = false;
  shieldTicks = PLAYER.shieldTicks;

  constructor() {
    super(CENTRE, -Math.PI / 2, 0, PLAYER.radius);
  }

  override age(): void {
    super.age();
    this.shieldTicks -= 1;
  }

  override act(world: World, input: Input): void {
    this.steer(input);
    if (input.fire) this.shoot(world, Bullet, BULLET.reloadTicks);
  }

  private steer(input: Input): void {
    const push = fromAngle(this.angle, input.thrust ? PLAYER.thrust : 0);
    this.vx = this.vx * PLAYER.drag + push.x;
    this.vy = this.vy * PLAYER.drag + push.y;
    const turn = (input.right ? 1 : 0) - (input.left ? 1 : 0);
    this.rotation = turn * PLAYER.turnSpeed;
    this.thrusting = Boolean(input.thrust);
  }
}

export class Rock extends Entity {
  readonly shape = SHAPES.rock;
  override readonly isHazard = true;
  readonly size: number;

  constructor(rng: Rng, location: Vector, size: number) {
    const { radius, speed, maxRotation } = ROCK_SIZES[size];
    super(location, randomDiagonal(rng), speed * random(rng, 0.7, 1.3), radius);
    this.rotation = random(rng, -maxRotation, maxRotation);
    this.size = size;
  }

  /** Destroys the rock. A large or medium rock splits into two smaller ones. */
  hit(world: World): void {
    if (this.size > 0) {
      for (let i = 0; i < 2; i++) world.entities.push(new Rock(world.rng, this, this.size - 1));
    }
    explode(world, this);
    world.score += ROCK_SIZES[this.size].points;
  }
}

export class Bullet extends Entity {
  readonly shape = SHAPES.bullet;
  override lifetime = BULLET.lifetime;

  constructor(location: Vector, angle: number) {
    super(location, angle, BULLET.speed, BULLET.radius);
  }
}

export class Spark extends Entity {
  readonly shape = SHAPES.spark;

  constructor(rng: Rng, location: Vector) {
    super(location, random(rng, 0, 2 * Math.PI), random(rng, 1, SPARK.maxSpeed), SPARK.radius);
    this.lifetime = random(rng, 0, SPARK.maxLifetime);
  }
}

/** Replaces an entity with sparks. */
export function explode(world: World, entity: Entity): void {
  entity.alive = false;
  for (let i = 0; i < SPARK.perExplosion; i++) world.entities.push(new Spark(world.rng, entity));
}
