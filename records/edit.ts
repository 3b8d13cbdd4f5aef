/** The updates that several steps make. Each returns a new world. */
import type { GameEvent } from '../shared/events.ts';
import type { HasTag } from './capabilities.ts';
import type { HasEntity } from './entity.ts';
import { lensesOf, type Thing } from './kinds.ts';
import { append } from './list.ts';
import { overLists, type World } from './world.ts';

/** Returns the game ids for the next `count` new entities. */
export function nextIds(world: World, count: number): readonly number[] {
  return Array.from({ length: Math.max(0, count) }, (_, i) => world.nextId + i);
}

/** Adds new entities. They must already have the game ids that `nextIds` returns. */
export function spawn(world: World, things: readonly Thing[]): World {
  if (things.length === 0) return world;
  return { ...include(world, things), nextId: world.nextId + things.length };
}

/** Adds each entity to its kind's list. Unlike `spawn`, it does not change `nextId`. */
export function include(world: World, things: readonly Thing[]): World {
  return overLists(world, (lenses, list) => append(list, only(lenses, things)));
}

/** Puts each entity in the place of the old entity that has the same game id. */
export function replace(world: World, things: readonly Thing[]): World {
  if (things.length === 0) return world;
  return overLists(world, (lenses, list) => {
    const newer = only(lenses, things);
    if (newer.length === 0) return list;
    const copy = list.slice();
    for (const thing of newer) copy[indexOfId(lenses, list, lenses.entity.get(thing).id)] = thing;
    return copy;
  });
}

/** Adds events, such as explosions, which the page turns into sounds and visual effects. */
export function announce(world: World, events: readonly GameEvent[]): World {
  return events.length === 0 ? world : { ...world, events: append(world.events, events) };
}

export function eventAt(type: GameEvent['type'], thing: Thing): GameEvent {
  const lenses = lensesOf(thing);
  const { x, y } = lenses.entity.get(thing).location;
  return { type, x, y, shape: lenses.shape(thing).id };
}

/** Picks the entities of one kind from a mixed list. */
function only<T extends Thing>(lenses: HasTag<T>, things: readonly Thing[]): readonly T[] {
  return things.filter((thing): thing is T => thing.kind === lenses.tag);
}

/** Uses binary search, because every list is sorted by game id. */
function indexOfId<T>({ entity }: HasEntity<T>, list: readonly T[], id: number): number {
  let low = 0;
  let high = list.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entity.get(list[middle]).id < id) low = middle + 1;
    else high = middle;
  }
  if (low in list && entity.get(list[low]).id === id) return low;
  throw new Error(`Entity ${id} was not found in its list. Keep every list in order of id.`);
}
