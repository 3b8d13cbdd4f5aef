/** More interfaces like `HasEntity`. Each one makes a rule of this game apply to a kind. */
import type { Owner } from '../shared/kinds.ts';
import type { Shape } from '../shared/shape.ts';
import type { Tagged } from './entity.ts';
import type { Lens } from './lens.ts';

/** The `age` step counts each of these timers down to 0. */
export interface HasTimers<T> {
  readonly timers: readonly Lens<T, number>[];
}

/** An entity takes no damage while its `shield` timer is above 0. */
export interface HasShield<T> {
  readonly shield: Lens<T, number>;
}

/** An entity collides with nothing while its `grace` timer is above 0. Damage starts the timer. */
export interface HasGrace<T> {
  readonly grace: Lens<T, number>;
}

// No rule sets the next three values, so each needs only a getter.

/** The shape is the outline that is drawn, and that collides. */
export interface HasShape<T> {
  readonly shape: (thing: T) => Shape;
}

/** An entity with a bounty can be hit. The bounty is the score for destroying it. */
export interface HasBounty<T> {
  readonly bounty: (thing: T) => number;
}

/** Entities on the same side do not collide. */
export interface HasSide<T> {
  readonly side: (thing: T) => Owner;
}

/** The tag is the `kind` field of every `T`. It lets `lensesOf` find the lenses for a record. */
export interface HasTag<T extends Tagged> {
  readonly tag: T['kind'];
}
