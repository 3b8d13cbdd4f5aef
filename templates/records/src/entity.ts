import type { Vector } from './maths.ts';

/** The fields that all entities need. Every rock, bullet, spark and ship contains an `Entity`. */
export interface Entity {
  readonly location: Vector;
  readonly velocity: Vector;
  readonly angle: number;
  /** The turning speed, which is added to `angle` in each tick. */
  readonly rotation: number;
  readonly radius: number;
}

/** A lens is a getter and setter for one part of an object. The setter returns a changed copy. */
export interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

/** Returns a lens (a getter and setter pair) for the object property named `key`. */
export function field<Whole, Key extends keyof Whole>(key: Key): Lens<Whole, Whole[Key]> {
  return { get: (whole) => whole[key], set: (whole, part) => ({ ...whole, [key]: part }) };
}

/** Returns a copy of `record`, with the part that `lens` selects replaced by `change(part)`. */
export function over<T, Part>(lens: Lens<T, Part>, record: T, change: (part: Part) => Part): T {
  return lens.set(record, change(lens.get(record)));
}

/** Holds a lens to get and set the `Entity` in a `T`, so that `move` works for any type `T`. */
export interface HasEntity<T> {
  readonly entity: Lens<T, Entity>;
}

/** Holds a lens that gets and sets the lifetime of a `T`: the ticks left until it is removed. */
export interface HasLifetime<T> {
  readonly lifetime: Lens<T, number>;
}
