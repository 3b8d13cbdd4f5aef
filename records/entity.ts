/**
 * Defines `Entity`, the fields that all kinds of entity share, and interfaces such as `HasEntity`
 * that tell generic code how to reach a kind's fields. Haskell calls these "classy lenses".
 */
import type { Owner } from '../shared/kinds.ts';
import type { Shape } from '../shared/shape.ts';
import type { Vector } from '../shared/state.ts';
import { field, type Lens } from './lens.ts';

/** The fields that every kind of entity has. A rock, a bullet and the ship each contain one. */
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
 * would change, it returns the same object, so an entity at rest is never copied. The fields are
 * listed by name because that is faster than a spread.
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
 * Holds the lens that reads and replaces the `Entity` inside a `T`. A function that takes a
 * `HasEntity<T>` works on any kind of record that contains an `Entity`.
 */
export interface HasEntity<T> {
  readonly entity: Lens<T, Entity>;
}

/** Holds the lens that reads and replaces the health of a `T`. */
export interface HasHealth<T> {
  readonly health: Lens<T, number>;
}

/** Holds the lens for the number of ticks until a `T` is removed from the game. */
export interface HasLifetime<T> {
  readonly lifetime: Lens<T, number>;
}

/** Holds the lens for the number of ticks until a `T` can shoot again. */
export interface HasGun<T> {
  readonly gunCooldown: Lens<T, number>;
}

/** A kind that can be shot or rammed. `bounty` returns the points for destroying the entity. */
export interface IsTarget<T> extends HasHealth<T> {
  readonly bounty: (thing: T) => number;
}

/** A record with a `kind` field, such as 'rock', that identifies its kind at run time. */
export interface Tagged {
  readonly kind: string;
}

/**
 * Describes one kind of entity to the steps, as a set of lenses and getters. Every kind must
 * provide `entity`, `tag` and `shape`. The other members are optional, and each one turns on a
 * rule: for example, a kind with a `lifetime` lens expires.
 */
export interface Kind<T extends Tagged>
  extends HasEntity<T>,
    Partial<IsTarget<T> & HasLifetime<T>> {
  readonly tag: T['kind'];
  /** Returns the shape to draw and to test for hits. It is never set, so it needs no lens. */
  readonly shape: (thing: T) => Shape;
  /** Lenses for the kind's timers. The `age` step subtracts 1 from each per tick, down to 0. */
  readonly timers?: readonly Lens<T, number>[];
  /** Returns the entity's side (its team). Entities on the same side do not damage each other. */
  readonly side?: (thing: T) => Owner;
  /** The lens for the ticks of shield that remain. A shielded entity takes no damage. */
  readonly shield?: Lens<T, number>;
  /**
   * The lens for the ticks that remain of the grace period, during which the entity collides with
   * nothing. Taking damage starts a new grace period.
   */
  readonly grace?: Lens<T, number>;
}
