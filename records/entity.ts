/**
 * Defines `Entity`, which holds the fields that all kinds of entity share. Also defines interfaces
 * such as `HasEntity`, which give generic code a lens (a getter and setter pair) for a field.
 * Haskell programmers call this pattern "classy lenses".
 */
import type { Owner } from '../shared/kinds.ts';
import type { Shape } from '../shared/shape.ts';
import type { Vector } from '../shared/state.ts';
import { field, type Lens } from './lens.ts';

/** The fields that all entities share. Every rock, bullet and ship contains an `Entity` record. */
export interface Entity {
  readonly id: number;
  readonly location: Readonly<Vector>;
  readonly velocity: Readonly<Vector>;
  readonly angle: number;
  /** How much `angle` changes in each tick, in radians. */
  readonly rotation: number;
}

/**
 * Returns a copy of `entity` with some fields changed, like `{ ...entity, ...changes }`. If nothing
 * would change, it returns the same object, so an entity that is not moving is never copied. The
 * code lists each field by name, because that is faster than the `...` syntax.
 */
export function changed(entity: Entity, changes: Partial<Entity>): Entity {
  const { x, y } = changes.location ?? entity.location;
  const { id = entity.id, velocity = entity.velocity } = changes;
  const { angle = entity.angle, rotation = entity.rotation } = changes;
  const isUnmoved = x === entity.location.x && y === entity.location.y && angle === entity.angle;
  if (isUnmoved && velocity === entity.velocity && rotation === entity.rotation && id === entity.id)
    return entity;
  return { id, location: { x, y }, velocity, angle, rotation };
}

export const location: Lens<Entity, Readonly<Vector>> = field('location');
export const velocity: Lens<Entity, Readonly<Vector>> = field('velocity');

/**
 * Holds a lens (a getter and setter pair) for the `Entity` record inside a `T`. A function that
 * takes a `HasEntity<T>` works on any type that contains an `Entity`, such as a rock or a bullet.
 */
export interface HasEntity<T> {
  readonly entity: Lens<T, Entity>;
}

/** Holds a lens (a getter and setter pair) for the health of an entity of type `T`. */
export interface HasHealth<T> {
  readonly health: Lens<T, number>;
}

/** Holds a lens (a getter and setter pair) for the ticks left until an entity is removed. */
export interface HasLifetime<T> {
  readonly lifetime: Lens<T, number>;
}

/** Holds a lens (a getter and setter pair) for the ticks left until an entity can shoot again. */
export interface HasGun<T> {
  readonly gunCooldown: Lens<T, number>;
}

/**
 * Describes a kind of entity that a bullet or the ship can hit. The `bounty` function returns the
 * points that the player scores for destroying the entity.
 */
export interface IsTarget<T> extends HasHealth<T> {
  readonly bounty: (thing: T) => number;
}

/** A record with a `kind` field, such as 'rock', that identifies its kind at run time. */
export interface Tagged {
  readonly kind: string;
}

/**
 * Tells the game's rules how to access one kind of entity, such as rocks. It holds getters and
 * lenses (getter and setter pairs). The members `entity`, `tag` and `shape` are required. Each
 * optional member makes one more rule apply. For example, a kind with a `lifetime` lens has its
 * entities removed when their time runs out.
 */
export interface Kind<T extends Tagged>
  extends HasEntity<T>,
    Partial<IsTarget<T> & HasLifetime<T>> {
  readonly tag: T['kind'];
  /**
   * Returns the entity's outline, for drawing and for collision tests. No code sets the outline, so
   * this is only a getter.
   */
  readonly shape: (thing: T) => Shape;
  /**
   * One lens (a getter and setter pair) for each of the entity's timers. In every tick, the `age`
   * function subtracts 1 from each timer, stopping at 0.
   */
  readonly timers?: readonly Lens<T, number>[];
  /** Returns the entity's side (its team). Entities on the same side do not damage each other. */
  readonly side?: (thing: T) => Owner;
  /** Gets and sets how many more ticks the shield lasts. A shielded entity takes no damage. */
  readonly shield?: Lens<T, number>;
  /**
   * Gets and sets how many more ticks the grace period lasts. The grace period is a short time in
   * which the entity collides with nothing. Taking damage starts a new grace period.
   */
  readonly grace?: Lens<T, number>;
}
