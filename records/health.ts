/** Operations for any kind that has health. A Pickup has none, so they do not compile for it. */
import type { HasHealth } from './entity.ts';
import { over } from './lens.ts';

export function damage<T>(kind: HasHealth<T>, thing: T, amount: number): T {
  return over(kind.health, thing, (health) => health - amount);
}

export function isAlive<T>(kind: HasHealth<T>, thing: T): boolean {
  return kind.health.get(thing) > 0;
}
