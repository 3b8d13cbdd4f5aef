/**
 * A lens is a getter and a setter for one part of a larger value (the whole). The setter returns
 * an updated copy, and never modifies the original. Every lens must obey three laws:
 *
 *   get(set(whole, part))  is  part              you get what you set
 *   set(whole, get(whole)) is  whole             setting the current value changes nothing
 *   set(set(whole, a), b)  is  set(whole, b)     the last write wins
 */
export interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

/** Applies `change` to one part of `whole`. If the part stays the same, nothing is copied. */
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
 * Creates a lens for one field of an object, or one item of an array.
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

/**
 * Makes a shallow copy of the same type as the original. A spread (`{ ...whole }`) is not enough,
 * because it would turn an array or an instance of a class into a plain object.
 */
function copyOf<T>(whole: T): T {
  const prototype = Object.getPrototypeOf(whole);
  if (prototype === Object.prototype) return { ...whole };
  const isList = Array.isArray(whole) || ArrayBuffer.isView(whole);
  return Object.assign(isList ? (whole as unknown[]).slice() : Object.create(prototype), whole);
}
