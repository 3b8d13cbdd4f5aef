import type { Vector } from './maths.ts';
import type { Shape } from './shapes.ts';
import type { World } from './world.ts';

/** The fields that all entities need. Every ship, rock, bullet and spark contains an `Entity`. */
export interface Entity {
  readonly location: Vector;
  readonly velocity: Vector;
  readonly angle: number;
  /** The turning speed, which is added to `angle` in each tick. */
  readonly rotation: number;
  readonly radius: number;
}

/** A lens is a getter and a setter for one part of a record. The setter returns a changed copy. */
export interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

export function field<Whole, Key extends keyof Whole>(key: Key): Lens<Whole, Whole[Key]> {
  return { get: (whole) => whole[key], set: (whole, part) => ({ ...whole, [key]: part }) };
}

/** Returns a copy of `record`, with the part that `lens` selects replaced by `change(part)`. */
export function over<T, Part>(lens: Lens<T, Part>, record: T, change: (part: Part) => Part): T {
  return lens.set(record, change(lens.get(record)));
}

/** Tells the rules where the entities of type `T` are in the world, and where their parts are. */
export interface Kind<T> {
  readonly list: Lens<World, readonly T[]>;
  readonly entity: Lens<T, Entity>;
  /** The ticks that are left before the entity is removed, or null if it does not expire. */
  readonly lifetime: Lens<T, number> | null;
  /** Other numbers that count down by 1 in each tick. A timer has finished at 0 or less. */
  readonly timers?: readonly Lens<T, number>[];
  readonly shape: Shape;
  /** A hazard destroys the ship by touching it. */
  readonly isHazard?: boolean;
}
