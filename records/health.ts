/** Operations on any kind that has health. Calling them on a pickup is a compile error. */
import type { HasHealth, Kind, Tagged } from './entity.ts';
import { over } from './lens.ts';

export function damage<T>(lenses: HasHealth<T>, thing: T, amount: number): T {
  return over(lenses.health, thing, (health) => health - amount);
}

export function isAlive<T>(lenses: HasHealth<T>, thing: T): boolean {
  return lenses.health.get(thing) > 0;
}

/** After this test succeeds, the compiler lets you pass `lenses` to `damage` and `isAlive`. */
export function hasHealth<T extends Tagged>(lenses: Kind<T>): lenses is Kind<T> & HasHealth<T> {
  return lenses.health !== undefined;
}
