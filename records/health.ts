/**
 * Functions for any kind of entity that has health. Calling them on a Pickup is a compile error.
 */
import type { HasHealth, Kind, Tagged } from './entity.ts';
import { over } from './lens.ts';

/** Returns a copy of the entity with `amount` subtracted from its health. */
export function damage<T>(lenses: HasHealth<T>, thing: T, amount: number): T {
  return over(lenses.health, thing, (health) => health - amount);
}

export function isAlive<T>(lenses: HasHealth<T>, thing: T): boolean {
  return lenses.health.get(thing) > 0;
}

/**
 * Returns true if this kind of entity has health. This is a TypeScript type guard: inside `if
 * (hasHealth(lenses))`, the compiler lets you pass `lenses` to `damage` and `isAlive`.
 */
export function hasHealth<T extends Tagged>(lenses: Kind<T>): lenses is Kind<T> & HasHealth<T> {
  return lenses.health !== undefined;
}
