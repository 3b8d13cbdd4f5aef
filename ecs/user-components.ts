/**
 * Supports user components: components that another program adds to an existing world. The game's
 * own components hold only numbers, but user components may hold strings, arrays and objects. So
 * snapshots copy user components separately.
 */
import { addComponent, type EntityId, query, registerComponents, removeComponent } from 'bitecs';
import { createComponents, lengthen } from './components.ts';
import type { World } from './world.ts';

/** How many components the game itself defines. They come first in `world.components`. */
export const BUILT_IN = Object.keys(createComponents()).length;

/**
 * A copy of the components that a program added with `defineComponents`. `data[name].get(eid)` is
 * the list of one entity's field values in the component with that name.
 */
export type UserData = Record<string, Map<EntityId, unknown[]>>;

/**
 * Adds your own components to `world.components`. Their arrays then grow as entities are added, and
 * snapshots include their values. Returns the same world, with a type that includes the new
 * components.
 */
export function defineComponents<W extends World, Added extends Record<string, object>>(
  world: W,
  added: Added,
): W & { readonly components: Added } {
  for (const [name, component] of Object.entries(added)) {
    if (name in world.components) throw new TypeError(`A component named ${name} already exists.`);
    columnsOf(name, component);
  }
  registerComponents(world, Object.values(added));
  lengthen(Object.assign(world.components, added), world.components.Serial.id.length);
  return world as W & { readonly components: Added };
}

/** Copies the values of every component that was added with `defineComponents`, for a snapshot. */
export function copyUserData(world: World): UserData {
  const data: UserData = {};
  for (const [name, component] of userComponents(world)) {
    const columns = columnsOf(name, component);
    const valuesOf = (eid: EntityId): unknown[] => columns.map((it) => deepCopy(name, it[eid]));
    data[name] = new Map(Array.from(query(world, [component]), (eid) => [eid, valuesOf(eid)]));
  }
  return data;
}

/**
 * Throws an error unless the world and a snapshot's `data` have the same user components (the
 * components that were added with `defineComponents`).
 */
export function checkSameNames(world: World, data: UserData): void {
  const [now, saved] = [userComponents(world).map(([name]) => name), Object.keys(data)];
  if (String(now.sort()) === String(saved.sort())) return;
  throw new TypeError(
    `The snapshot has the added components [${saved}], but the world has [${now}].`,
  );
}

/**
 * Restores the components that were added with `defineComponents`, from a snapshot's `data`. Each
 * entity gets back the components and values that it had in the snapshot.
 */
export function pasteUserData(world: World, data: UserData): void {
  for (const [name, component] of userComponents(world)) {
    const columns = columnsOf(name, component);
    const extra = query(world, [component]).filter((eid) => !data[name].has(eid));
    for (const eid of extra) removeComponent(world, eid, component);
    for (const [eid, values] of data[name]) {
      for (const [i, column] of columns.entries()) column[eid] = deepCopy(name, values[i]);
      addComponent(world, eid, component);
    }
  }
}

function userComponents(world: World): [name: string, component: object][] {
  return Object.entries(world.components).slice(BUILT_IN);
}

/**
 * Returns the arrays in which a component stores its values, with one item for each entity. Throws
 * an error if the component stores its data in any other way.
 */
function columnsOf(name: string, component: object): unknown[][] {
  if (Array.isArray(component)) return [component];
  if (isPlainObject(component) && Object.entries(component).every(isColumn))
    return Object.values(component);
  throw new TypeError(
    `The component ${name} must be a plain array, or an object with one array for each field, such as { value: new Float32Array(0) }. The world replaces typed arrays when it grows, so they must be fields, and cannot use a SharedArrayBuffer.`,
  );
}

function isColumn([field, value]: [string, unknown]): boolean {
  const canGrow = ArrayBuffer.isView(value) && value.buffer instanceof ArrayBuffer;
  return !/^\d/.test(field) && (canGrow || Array.isArray(value));
}

/**
 * Makes a deep copy of plain data. Throws an error for an instance of a class, because the copy
 * would lose its methods.
 */
function deepCopy(name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice();
  if (Array.isArray(value)) return value.map((item) => deepCopy(name, item));
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, deepCopy(name, it)]));
  throw new TypeError(
    `A snapshot cannot copy the ${value.constructor?.name} in the component ${name}. Store only plain objects, arrays and primitive values.`,
  );
}

function isPlainObject(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype;
}
