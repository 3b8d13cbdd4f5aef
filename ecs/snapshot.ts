/**
 * Takes and restores snapshots of an ECS world, so that the game can go back in time. Each tick
 * overwrites the world's data. So a snapshot must copy which components each entity has, and all of
 * their values.
 */
import {
  addComponent,
  addEntity,
  type EntityId,
  entityExists,
  query,
  removeComponent,
  removeEntity,
} from 'bitecs';
import type { GameEvent } from '../shared/events.ts';
import { type Progress, progressOf } from '../shared/state.ts';
import { type Component, makeRoom } from './components.ts';
import { bitOf, type Masks, masksOf, slotsUsed } from './internals.ts';
import {
  BUILT_IN,
  checkSameNames,
  copyUserData,
  pasteUserData,
  type UserData,
} from './user-components.ts';
import type { World } from './world.ts';

export interface Snapshot {
  readonly progress: Progress;
  readonly events: readonly GameEvent[];
  readonly masks: readonly Int32Array[];
  /** A copy of each component's values, in the order that `createComponents` lists them. */
  readonly components: readonly ComponentCopy[];
  readonly userData: UserData;
}

interface ComponentCopy {
  /** The ids of the entities whose values were copied, or null if the whole arrays were copied. */
  readonly owners: Uint32Array | null;
  readonly rows: number;
  /** The copied values, one field after another: for example, every x and then every y. */
  readonly values: Float64Array;
}

/**
 * Most entities have the components in this list. For these components, a snapshot copies the whole
 * arrays, because that is faster than copying one entity's values at a time.
 */
const COMMON = ['Serial', 'Location', 'Velocity', 'Spin', 'Hull', 'Health', 'Target', 'Rock'];
/**
 * A snapshot's arrays are made 5% longer than needed. A later snapshot can then reuse them, even if
 * the game has a few more entities.
 */
const EXTRA_ROOM = 1.05;
const NOTHING: ComponentCopy = { owners: null, rows: 0, values: new Float64Array(0) };

/**
 * Returns a copy of the world's data, which you can pass to `restore` later. Allocating the arrays
 * takes most of the time. To avoid that, pass an old snapshot as `spare`. Its arrays may be
 * overwritten, so do not use the old snapshot again.
 */
export function snapshot(world: World, spare?: Snapshot): Snapshot {
  const userData = copyUserData(world);
  const slots = slotsUsed(world);
  const masks = masksOf(world).map((list, index) => {
    const old = spare?.masks[index];
    const copy = old && old.length >= slots ? old : new Int32Array(slots * EXTRA_ROOM);
    for (let eid = 0; eid < slots; eid++) copy[eid] = list[eid];
    return copy.fill(0, slots);
  });
  const components = builtIn(world).map(([name, component], index) =>
    copy(world, component, COMMON.includes(name), spare?.components[index].values),
  );
  return { progress: progressOf(world), events: [...world.events], masks, components, userData };
}

/** Puts the world back in the state that it had when the snapshot was taken. */
export function restore(world: World, saved: Snapshot): void {
  const { progress, events, masks, components, userData } = saved;
  checkSameNames(world, userData);
  Object.assign(world, progressOf(progress), { events: [...events] });
  restoreOwners(world, masks);
  makeRoom(world.components, components[0].rows - 1);
  builtIn(world).forEach(([, component], index) => {
    paste(component, components[index]);
  });
  pasteUserData(world, userData);
}

/** Lists the groups of arrays in ecs/components.ts, but not those added by `defineComponents`. */
function builtIn(world: World): [string, Component][] {
  return Object.entries<Component>(world.components).slice(0, BUILT_IN);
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
  columns.forEach((column, place) => {
    const start = place * rows;
    if (owners) for (let row = 0; row < rows; row++) values[start + row] = column[owners[row]];
    else values.set(column.subarray(0, rows), start);
  });
  return { owners, rows, values };
}

function paste(component: Component, { owners, rows, values }: ComponentCopy): void {
  Object.values(component).forEach((column, place) => {
    const start = place * rows;
    if (owners) for (let row = 0; row < rows; row++) column[owners[row]] = values[start + row];
    else column.set(values.subarray(start, start + rows));
  });
}

/**
 * Adds and removes entities and components until the world matches `wanted`. `wanted` holds bit
 * masks that say which components each entity should have. For speed, only the entities that differ
 * are updated. Few entities differ if the snapshot is recent.
 */
function restoreOwners(world: World, wanted: Masks): void {
  const isWanted = (eid: EntityId): boolean => wanted.some((list) => list[eid]);
  const changed = differences(masksOf(world), wanted);
  // The restored entities must have the same ids as in the snapshot, but bitECS chooses each new
  // entity's id itself. So keep adding entities until all the needed ids exist, and then remove the
  // extra entities.
  const added: EntityId[] = [];
  for (const eid of changed.filter(isWanted)) {
    while (!entityExists(world, eid)) added.push(addEntity(world));
  }
  for (const eid of [...changed, ...added]) if (!isWanted(eid)) removeEntity(world, eid);

  builtIn(world).forEach(([, component], index) => {
    const [list, bit] = bitOf(index);
    const now = masksOf(world)[list];
    for (const eid of changed) {
      if (wanted[list][eid] & ~now[eid] & bit) addComponent(world, eid, component);
      if (now[eid] & ~wanted[list][eid] & bit) removeComponent(world, eid, component);
    }
  });
}

function differences(now: Masks, wanted: Masks): EntityId[] {
  const found = new Set<EntityId>();
  wanted.forEach((list, index) => {
    const other = now[index];
    const slots = Math.max(list.length, other.length);
    for (let eid = 0; eid < slots; eid++) if (list[eid] ^ other[eid]) found.add(eid);
  });
  return [...found];
}
