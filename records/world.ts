/** Defines the records build's world, and functions that visit all of its lists of entities. */
import type { GameEvent } from '../shared/events.ts';
import { centre } from '../shared/maths/torus.ts';
import { type Field, type Progress, progressOf, type Vector } from '../shared/state.ts';
import type { Kind } from './entity.ts';
import { KINDS, type ListName, type Lists, type Thing } from './kinds.ts';

/**
 * The whole game as one immutable value, with a list of entities for each kind. `players` holds the
 * ship, and is empty from when the ship is destroyed until it respawns.
 */
export interface World extends Readonly<Progress>, Lists {
  readonly field: Readonly<Field>;
  readonly events: readonly GameEvent[];
}

// Each list's name, paired with the lenses for its kind. The cast is needed because the type of
// `Object.entries` loses that pairing. It is safe as long as each list is used with its own lenses.
const LISTS = Object.entries(KINDS) as [ListName, Kind<Thing>][];

export function emptyWorld(progress: Progress): World {
  return overLists({ ...progressOf(progress), events: [] } as unknown as World, () => []);
}

/**
 * Returns a world in which every list of entities is replaced by the result of `change`. `change`
 * also receives the lenses for the list's kind, so one generic function can update all kinds.
 */
export function overLists(
  world: World,
  change: <T extends Thing>(lenses: Kind<T>, list: readonly T[]) => readonly T[],
): World {
  let next = world;
  for (const [name, lenses] of LISTS) {
    const list = change(lenses, world[name]);
    if (list !== world[name]) next = { ...next, [name]: list };
  }
  return next;
}

/** Calls `visit` with each list of entities and the lenses for that list's kind. */
export function eachList(
  world: World,
  visit: <T extends Thing>(lenses: Kind<T>, list: readonly T[]) => void,
): void {
  for (const [name, lenses] of LISTS) visit(lenses, world[name]);
}

/** Returns the total number of entities in the world. */
export function population(world: World): number {
  return LISTS.reduce((count, [name]) => count + world[name].length, 0);
}

/**
 * Returns the point that new rocks and saucers must not appear near: the ship's location or, if
 * there is no ship, the centre of the field, where the next ship will appear.
 */
export function safeSpot(world: World): Readonly<Vector> {
  return world.players.at(0)?.entity.location ?? centre(world.field);
}
