import type { HasTimers } from '../capabilities.ts';
import type { HasLifetime } from '../entity.ts';
import { type Lens, over } from '../lens.ts';
import { filterShared, mapShared } from '../list.ts';
import { overLists, type World } from '../world.ts';

/** Counts down every timer, and removes the entities whose lifetime has ended. */
export function age(world: World): World {
  return overLists(world, ageList);
}

export function ageList<T>(
  { timers = [], lifetime }: Partial<HasTimers<T> & HasLifetime<T>>,
  list: readonly T[],
): readonly T[] {
  const older = timers.reduce(countDown, list);
  if (!lifetime) return older;
  return filterShared(countDown(older, lifetime), (thing) => lifetime.get(thing) > 0);
}

function countDown<T>(list: readonly T[], timer: Lens<T, number>): readonly T[] {
  return mapShared(list, (thing) => over(timer, thing, oneLess));
}

function oneLess(ticks: number): number {
  return Math.max(0, ticks - 1);
}
