/** Defines `World`, and the functions that visit all of its lists. */
import type { GameEvent } from '../shared/events.ts';
import { centre } from '../shared/maths/torus.ts';
import { type Field, type Progress, progressOf, type Vector } from '../shared/state.ts';
import type { Kind } from './entity.ts';
import { KINDS, type ListName, type Lists, type Thing } from './kinds.ts';

/**
 * The whole game as one immutable value. The `players` list holds the ship, and is empty from the
 * ship's destruction until the next ship appears.
 */
export interface World extends Readonly<Progress>, Lists {
  readonly field: Readonly<Field>;
  readonly events: readonly GameEvent[];
}

// `Object.entries` loses the exact type of each pair. The cast is safe as long as each list is used
// with its own lenses.
const LISTS = Object.entries(KINDS) as [ListName, Kind<Thing>][];

export function emptyWorld(progress: Progress): World {
  return overLists({ ...progressOf(progress), events: [] } as unknown as World, () => []);
}

/**
 * Like `map`, but over the world's lists. `change` receives each list with its kind's lenses. Its
 * `T` is different in each call, so it must be a generic function that works for every kind.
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

/** Like `overLists`, for code that only reads. */
export function eachList(
  world: World,
  visit: <T extends Thing>(lenses: Kind<T>, list: readonly T[]) => void,
): void {
  for (const [name, lenses] of LISTS) visit(lenses, world[name]);
}

export function population(world: World): number {
  return LISTS.reduce((count, [name]) => count + world[name].length, 0);
}

/**
 * Returns the point that new rocks and saucers must stay away from: the ship's location, or the
 * centre of the playing field, where the next ship will appear.
 */
export function safeSpot(world: World): Readonly<Vector> {
  return world.players.at(0)?.entity.location ?? centre(world.field);
}
