import type { Input } from './input.ts';
import { distance, fromAngle, type Vector, wrap } from './maths.ts';
import { FIELD } from './settings.ts';
import type { Shape } from './shapes.ts';
import type { World } from './world.ts';

/** The fields and behaviour that all entities share. Each kind of entity is a subclass. */
export abstract class Entity {
  abstract readonly shape: Shape;
  /** A hazard destroys the ship by touching it. */
  readonly isHazard: boolean = false;
  readonly radius: number;
  x: number;
  y: number;
  vx: number;
  vy: number;
  angle: number;
  /** The turning speed, which is added to `angle` in each tick. */
  rotation = 0;
  /** The ticks that are left before the entity dies. */
  lifetime = Infinity;
  reloadTicks = 0;
  /** Set this to false to remove the entity. It leaves the world's list at the end of the tick. */
  alive = true;

  /** Creates an entity that moves in the direction that it faces. */
  constructor(location: Vector, angle: number, speed: number, radius: number) {
    const velocity = fromAngle(angle, speed);
    this.x = location.x;
    this.y = location.y;
    this.vx = velocity.x;
    this.vy = velocity.y;
    this.angle = angle;
    this.radius = radius;
  }

  /** Counts down the entity's timers. A timer has finished at 0 or less. */
  age(): void {
    this.reloadTicks -= 1;
    this.lifetime -= 1;
    if (this.lifetime <= 0) this.alive = false;
  }

  /** Runs in each tick, before anything moves. A kind that steers or shoots overrides this. */
  act(_world: World, _input: Input): void {}

  move(): void {
    this.x = wrap(this.x + this.vx, FIELD.width, this.radius);
    this.y = wrap(this.y + this.vy, FIELD.height, this.radius);
    this.angle += this.rotation;
  }

  /** Fires an `Ammo` straight ahead and then reloads for `ticks`, unless it is still reloading. */
  shoot(world: World, Ammo: new (at: Vector, angle: number) => Entity, ticks: number): void {
    if (this.reloadTicks > 0) return;
    world.entities.push(new Ammo(this, this.angle));
    this.reloadTicks = ticks;
  }

  touches(other: Entity): boolean {
    return distance(this, other) < this.radius + other.radius;
  }
}
