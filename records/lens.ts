/**
 * A lens is a getter and a setter for one part of a larger value (the whole). The setter returns an
 * updated copy, and never modifies the original. This is a lens for a rock's health:
 *
 *   { get: (rock) => rock.health, set: (rock, health) => ({ ...rock, health }) }
 *
 * Every lens must obey three laws, in which "equals" means "has the same contents as":
 *
 *   get(set(whole, part))   equals  part            you get what you set
 *   set(whole, get(whole))  equals  whole           setting the current value changes nothing
 *   set(set(whole, a), b)   equals  set(whole, b)   the last write wins
 *
 * For example, a setter that limited health to 100 would break the first law.
 */
export interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

/** Applies `change` to one part of `whole`. If it returns the very same part, nothing is copied. */
export function over<Whole, Part>(
  lens: Lens<Whole, Part>,
  whole: Whole,
  change: (part: Part) => Part,
): Whole {
  const before = lens.get(whole);
  const after = change(before);
  return after === before ? whole : lens.set(whole, after);
}

/**
 * Joins two lenses into one for a nested part. If `outer` finds a rock's `Entity`, and `inner`
 * finds an `Entity`'s location, then the result finds the rock's location.
 */
export function compose<A, B, C>(outer: Lens<A, B>, inner: Lens<B, C>): Lens<A, C> {
  return {
    get: (a) => inner.get(outer.get(a)),
    set: (a, c) => outer.set(a, inner.set(outer.get(a), c)),
  };
}

/**
 * Creates a lens for one field of an object, or one item of an array. For a plain object, its
 * setter is `{ ...whole, [key]: part }`.
 *
 * These lenses all share one setter, which a JavaScript engine cannot optimise for any one type of
 * record. So a kind writes its own getter and setter for `entity`, and for a timer that changes in
 * many entities in every tick.
 */
export function field<Whole, Key extends keyof Whole>(key: Key): Lens<Whole, Whole[Key]> {
  return {
    get: (whole) => whole[key],
    set: (whole, part) => {
      const copy = copyOf(whole);
      copy[key] = part;
      return copy;
    },
  };
}

/** Like `{ ...whole }`, but an array or an instance of a class keeps its type. */
function copyOf<T>(whole: T): T {
  const prototype = Object.getPrototypeOf(whole);
  if (prototype === Object.prototype) return { ...whole };
  const isList = Array.isArray(whole) || ArrayBuffer.isView(whole);
  return Object.assign(isList ? (whole as unknown[]).slice() : Object.create(prototype), whole);
}
