/**
 * Takes and restores snapshots of an ECS world. Each tick overwrites the world's data, so a
 * snapshot must copy which components each entity has (see membership.ts), and all their values.
 */
import { Prefab, query } from 'bitecs';
import type { GameEvent } from '../shared/events.ts';
import { type Progress, progressOf } from '../shared/state.ts';
import { type Component, makeRoom } from './components.ts';
import { numberOf, observersSoFar, slotsUsed, withoutObservers } from './internals.ts';
import { addLinks, type Link, linksOf, removeLinks } from './links.ts';
import {
  addMissing,
  clearReusedIds,
  copyMembership,
  EXTRA_ROOM,
  findChanges,
  isInUse,
  type Membership,
  removeExtras,
} from './membership.ts';
import {
  BUILT_IN_NAMES,
  builtInComponents,
  checkSameNames,
  copyUserData,
  pasteUserData,
  type UserData,
} from './user-components.ts';
import type { World } from './world.ts';

export interface Snapshot extends Membership {
  readonly progress: Progress;
  readonly events: readonly GameEvent[];
  /** A copy of each component's values, in the order that `createComponents` lists them. */
  readonly components: readonly ComponentCopy[];
  readonly userData: UserData;
  readonly links: readonly Link[];
  /** True once the snapshot has been passed as a spare, which overwrites its arrays. */
  wasReused: boolean;
}

interface ComponentCopy {
  /** The entities whose values were copied, or null if the whole arrays were copied. */
  readonly owners: Uint32Array | null;
  readonly rows: number;
  /** The copied values, one field after another: for example, every x and then every y. */
  readonly values: Float64Array;
}

/** Most entities have these components, so it is fastest to copy their whole arrays. */
const COMMON = ['Serial', 'Location', 'Velocity', 'Spin', 'Hull', 'Health', 'Target', 'Rock'];
const NOTHING: ComponentCopy = { owners: null, rows: 0, values: new Float64Array(0) };

/**
 * Returns a copy of the world's data, for `restore`. Allocating the arrays takes most of the time.
 * To reuse an old snapshot's arrays, pass it as `spare`. It cannot be restored afterwards.
 */
export function snapshot(world: World, spare?: Snapshot): Snapshot {
  const userData = copyUserData(world);
  if (spare) spare.wasReused = true;
  const membership = copyMembership(world, spare);
  // A query leaves out prefabs, so it would miss their values.
  const hasPrefabs = isInUse(membership, numberOf(world, Prefab));
  const components = builtInComponents(world).map((component, index) => {
    if (!isInUse(membership, index)) return NOTHING;
    const whole = hasPrefabs || COMMON.includes(BUILT_IN_NAMES[index]);
    return copy(world, component, whole, spare?.components[index].values);
  });
  return Object.assign(membership, {
    progress: progressOf(world),
    events: [...world.events],
    components,
    userData,
    links: linksOf(world),
    wasReused: false,
  });
}

/** Puts the world back as it was in the snapshot, or throws an error before it changes anything. */
export function restore(world: World, saved: Snapshot): void {
  if (!saved?.masks) throw new TypeError('restore needs a snapshot from the ECS build.');
  if (saved.wasReused)
    throw new TypeError('This snapshot was reused as a spare. Restore another one.');
  checkSameNames(world, saved.userData);

  clearReusedIds(world, saved, saved.components[0].values);
  // The game itself has no links, and its one observer only makes room for new entities.
  if (saved.links.length === 0 && observersSoFar(world) === 1) restoreOnce(world, saved);
  else if (!settle(world, saved)) withoutObservers(world, () => settle(world, saved));
}

/**
 * Restores until nothing differs, because an observer or an `IsA` link may change the world during
 * a restore. Returns false if the world is still changing after a few tries.
 */
function settle(world: World, saved: Snapshot): boolean {
  for (let tries = 0; tries < 3; tries++) if (!restoreOnce(world, saved)) return true;
  return false;
}

/** Returns true if it added or removed anything. */
function restoreOnce(world: World, saved: Snapshot): boolean {
  // Remove links first, because a relation can make one entity's removal remove others.
  const removedLinks = removeLinks(world, saved.links);
  const changes = findChanges(world, saved);
  removeExtras(world, saved, changes);
  // Paste the values before adding components, so that `onAdd` observers can read them.
  Object.assign(world, progressOf(saved.progress), { events: [...saved.events] });
  makeRoom(world.components, saved.slots - 1);
  builtInComponents(world).forEach((component, index) => {
    paste(component, saved.components[index]);
  });
  pasteUserData(world, saved.userData);
  addMissing(world, changes);
  const addedLinks = addLinks(world, saved.links);
  return removedLinks || addedLinks || Object.values(changes).some((list) => list.length > 0);
}

function copy(
  world: World,
  component: Component,
  whole: boolean,
  old?: Float64Array,
): ComponentCopy {
  const columns = Object.values(component);
  if (columns.length === 0) return NOTHING;
  const owners = whole ? null : new Uint32Array(query(world, [component]));
  const rows = owners?.length ?? slotsUsed(world);
  const length = columns.length * rows;
  const values = old && old.length >= length ? old : new Float64Array(length * EXTRA_ROOM);
  let next = 0;
  for (const column of columns) {
    if (owners) for (let row = 0; row < rows; row++) values[next + row] = column[owners[row]];
    else values.set(column.subarray(0, rows), next);
    next += rows;
  }
  return { owners, rows, values };
}

function paste(component: Component, { owners, rows, values }: ComponentCopy): void {
  if (rows === 0) return;
  let next = 0;
  for (const column of Object.values(component)) {
    if (owners) for (let row = 0; row < rows; row++) column[owners[row]] = values[next + row];
    else column.set(values.subarray(next, next + rows));
    next += rows;
  }
}
