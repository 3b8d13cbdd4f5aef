/**
 * Defines `Entity`, and the main interfaces that say what a kind has. Each kind has a constant that
 * implements them: in `move(Rock, rock)`, the constant `Rock` tells `move` how to read and update
 * the record `rock`. A generic function asks only for the interfaces that it uses, so the compiler
 * rejects a kind that lacks one. Haskell programmers call this pattern "classy lenses".
 */
import type { Vector } from '../shared/state.ts';
import type {
  HasBounty,
  HasGrace,
  HasShape,
  HasShield,
  HasSide,
  HasTag,
  HasTimers,
} from './capabilities.ts';
import { field, type Lens } from './lens.ts';

/** The fields that all kinds share. Every rock, bullet and ship contains one `Entity`. */
export interface Entity {
  readonly id: number;
  readonly location: Readonly<Vector>;
  readonly velocity: Readonly<Vector>;
  readonly angle: number;
  /** How much `angle` changes in each tick, in radians. */
  readonly rotation: number;
}

export const location: Lens<Entity, Readonly<Vector>> = field('location');
export const velocity: Lens<Entity, Readonly<Vector>> = field('velocity');

/** Gives generic code access to the `Entity` inside a `T`. */
export interface HasEntity<T> {
  readonly entity: Lens<T, Entity>;
}

/** An entity with health can be damaged. It is destroyed when its health reaches 0. */
export interface HasHealth<T> {
  readonly health: Lens<T, number>;
}

/** An entity with a lifetime is removed after that number of ticks. */
export interface HasLifetime<T> {
  readonly lifetime: Lens<T, number>;
}

/** A gun can shoot again after `gunCooldown` ticks. To count down, it must also be in `timers`. */
export interface HasGun<T> {
  readonly gunCooldown: Lens<T, number>;
}

/** A record whose `kind` field, such as 'rock', identifies its kind at run time. */
export interface Tagged {
  readonly kind: string;
}

/**
 * What code that visits every kind knows about a kind. It can rely on the first three interfaces,
 * and must test at run time for the others.
 */
export type Kind<T extends Tagged> = HasEntity<T> &
  HasShape<T> &
  HasTag<T> &
  Partial<HasHealth<T> & HasLifetime<T> & HasTimers<T> & HasBounty<T>> &
  Partial<HasSide<T> & HasShield<T> & HasGrace<T>>;

/** @deprecated Write `HasHealth<T> & HasBounty<T>`. Students' saved work uses this name. */
export type IsTarget<T> = HasHealth<T> & HasBounty<T>;

/** @deprecated Write `{ ...entity, ...changes }`. Students' saved work uses this function. */
export function changed(entity: Entity, changes: Partial<Entity>): Entity {
  return { ...entity, ...changes };
}
