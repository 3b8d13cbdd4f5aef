/** The record that every kind holds, and the "classy lenses" that say what a kind has. */
import type { Owner } from '../shared/kinds.ts';
import type { Shape } from '../shared/shape.ts';
import type { Vector } from '../shared/state.ts';
import { field, type Lens } from './lens.ts';

export interface Entity {
  readonly id: number;
  readonly location: Readonly<Vector>;
  readonly velocity: Readonly<Vector>;
  readonly angle: number;
  /** Turning speed. */
  readonly rotation: number;
}

/**
 * Like `{ ...entity, ...changes }`, but it hands back the very same Entity if nothing has changed, so
 * what is at rest is never copied. Naming the fields is quicker than a spread.
 */
export function changed(entity: Entity, changes: Partial<Entity>): Entity {
  const { x, y } = changes.location ?? entity.location;
  const { id = entity.id, velocity = entity.velocity } = changes;
  const { angle = entity.angle, rotation = entity.rotation } = changes;
  const isThere = x === entity.location.x && y === entity.location.y && angle === entity.angle;
  if (isThere && velocity === entity.velocity && rotation === entity.rotation && id === entity.id)
    return entity;
  return { id, location: { x, y }, velocity, angle, rotation };
}

export const location: Lens<Entity, Readonly<Vector>> = field('location');
export const velocity: Lens<Entity, Readonly<Vector>> = field('velocity');

/** Proof that a `T` has an Entity, in the form of the way to reach it. */
export interface HasEntity<T> {
  readonly entity: Lens<T, Entity>;
}

export interface HasHealth<T> {
  readonly health: Lens<T, number>;
}

export interface HasLifetime<T> {
  readonly lifetime: Lens<T, number>;
}

export interface HasGun<T> {
  readonly gunCooldown: Lens<T, number>;
}

/** It can be shot or rammed, for a number of points. */
export interface IsTarget<T> extends HasHealth<T> {
  readonly bounty: (thing: T) => number;
}

/** A record that says which kind it is. */
export interface Tagged {
  readonly kind: string;
}

/** What the steps can ask of a kind. Each has an Entity, a tag and a shape; the rest is a choice. */
export interface Kind<T extends Tagged>
  extends HasEntity<T>,
    Partial<IsTarget<T> & HasLifetime<T>> {
  readonly tag: T['kind'];
  /** A shape follows from other fields and is never set, so a getter is enough. */
  readonly shape: (thing: T) => Shape;
  /** Each runs down to 0. */
  readonly timers?: readonly Lens<T, number>[];
  /** Things on one side do each other no harm. */
  readonly side?: (thing: T) => Owner;
  /** Ticks for which hits do no damage. */
  readonly shield?: Lens<T, number>;
  /** Ticks for which it touches nothing. Each hit starts them afresh. */
  readonly grace?: Lens<T, number>;
}
