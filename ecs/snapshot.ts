/**
 * Takes and restores snapshots of an ECS world, for rewinding. The world is modified in place, so a
 * snapshot must copy which components each entity has, and all of their values.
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
  /** The entity id that each row belongs to, or null if whole columns were copied. */
  readonly owners: Uint32Array | null;
  readonly rows: number;
  /** The copied values: all rows of the first column, then all rows of the second, and so on. */
  readonly values: Float64Array;
}

/** Most entities have these components, so it is fastest to copy their whole columns. */
const COMMON = ['Serial', 'Location', 'Velocity', 'Spin', 'Hull', 'Health', 'Target', 'Rock'];
/**
 * A snapshot's arrays get 5% extra room, so that they can be reused after the world grows a bit.
 */
const EXTRA_ROOM = 1.05;
const NOTHING: ComponentCopy = { owners: null, rows: 0, values: new Float64Array(0) };

/**
 * Returns a copy of the world's data, for `restore`. Allocating memory is most of the cost, so you
 * can pass an old snapshot as `spare` to reuse its arrays. Do not use `spare` again afterwards.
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

/** Returns the name and data of each component from `createComponents`, without the user's. */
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
 * Adds and removes entities and components until the world's component masks equal `wanted`. For
 * speed, it only touches the entities whose masks differ, which are few after a short rewind.
 */
function restoreOwners(world: World, wanted: Masks): void {
  const isWanted = (eid: EntityId): boolean => wanted.some((list) => list[eid]);
  const changed = differences(masksOf(world), wanted);
  // bitECS cannot create an entity with a chosen eid. So add entities until every eid that we need
  // exists, and then remove the extra ones.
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
