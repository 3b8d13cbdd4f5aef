import type { Vector } from './maths.ts';

/** The fields that every kind of entity shares. Each kind holds one Entity (composition). */
export interface Entity {
  readonly location: Vector;
  readonly velocity: Vector;
  readonly angle: number;
  /** The turning speed, which is added to `angle` in each tick. */
  readonly rotation: number;
  readonly radius: number;
}

/** A lens reads one part of a record (`get`), or copies the record with a new part (`set`). */
export interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

/** Returns the lens for the field that has the given name. */
export function field<Whole, Key extends keyof Whole>(key: Key): Lens<Whole, Whole[Key]> {
  return { get: (whole) => whole[key], set: (whole, part) => ({ ...whole, [key]: part }) };
}

/** Returns a copy of a record, with `change` applied to the part that the lens points to. */
export function over<T, Part>(lens: Lens<T, Part>, record: T, change: (part: Part) => Part): T {
  return lens.set(record, change(lens.get(record)));
}

/** Holds the lens from a kind `T` to its Entity. With it, one `move` function fits every kind. */
export interface HasEntity<T> {
  readonly entity: Lens<T, Entity>;
}

/** Holds the lens from a kind `T` to the number of ticks that it has left before it is removed. */
export interface HasLifetime<T> {
  readonly lifetime: Lens<T, number>;
}
