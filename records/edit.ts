/**
 * Helper functions that the game's rules use to update a world (the whole game state). Each update
 * returns a new world, and never modifies the world that was passed in.
 */
import type { GameEvent } from '../shared/events.ts';
import type { HasEntity, HasTag } from './entity.ts';
import { lensesOf, type Thing } from './kinds.ts';
import { append } from './list.ts';
import { overLists, type World } from './world.ts';

/** Returns the ids to give to the next `count` new entities, starting at `world.nextId`. */
export function nextIds(world: World, count: number): readonly number[] {
  return Array.from({ length: Math.max(0, count) }, (_, i) => world.nextId + i);
}

/**
 * Returns a copy of the world with the new entities added. Also increases `nextId` by the number of
 * new entities. They must already have the ids `world.nextId`, `world.nextId + 1`, and so on.
 */
export function spawn(world: World, things: readonly Thing[]): World {
  if (things.length === 0) return world;
  return { ...include(world, things), nextId: world.nextId + things.length };
}

/**
 * Returns a copy of the world with the entities added: rocks to the list of rocks, bullets to the
 * list of bullets, and so on. Unlike `spawn`, this function does not change `nextId`.
 */
export function include(world: World, things: readonly Thing[]): World {
  return overLists(world, (lenses, list) => append(list, only(lenses, things)));
}

/**
 * Returns a copy of the world with some entities updated. Each entity in `things` replaces the old
 * entity that has the same id.
 */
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

/**
 * Returns a copy of the world with events added, such as a shot or an explosion. The web page turns
 * these events into sounds and visual effects.
 */
export function announce(world: World, events: readonly GameEvent[]): World {
  return events.length === 0 ? world : { ...world, events: append(world.events, events) };
}

/** Creates an event, such as an explosion, with the location and shape of the given entity. */
export function eventAt(type: GameEvent['type'], thing: Thing): GameEvent {
  const lenses = lensesOf(thing);
  const { x, y } = lenses.entity.get(thing).location;
  return { type, x, y, shape: lenses.shape(thing).id };
}

/** Returns the entities of one kind from a list that mixes several kinds. */
function only<T extends Thing>(lenses: HasTag<T>, things: readonly Thing[]): readonly T[] {
  return things.filter((thing): thing is T => thing.kind === lenses.tag);
}

/** Finds the index of the entity with this id by binary search. Every list is sorted by id. */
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
