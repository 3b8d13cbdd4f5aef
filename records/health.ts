/** Functions for any kind that has health. Calling them on a Pickup is a compile error. */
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
 * Returns true if a kind has a `health` lens. This is a type guard: after the test, code that
 * handles every kind may call `damage` and `isAlive`.
 */
export function hasHealth<T extends Tagged>(lenses: Kind<T>): lenses is Kind<T> & HasHealth<T> {
  return lenses.health !== undefined;
}
