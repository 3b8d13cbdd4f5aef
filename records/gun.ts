/** Operations on any kind that has a gun. */
import type { HasGun } from './entity.ts';

export function canShoot<T>(lenses: HasGun<T>, thing: T): boolean {
  return lenses.gunCooldown.get(thing) === 0;
}

/** Makes the gun wait for a number of ticks before its next shot. */
export function reload<T>(lenses: HasGun<T>, thing: T, ticks: number): T {
  return lenses.gunCooldown.set(thing, ticks);
}
