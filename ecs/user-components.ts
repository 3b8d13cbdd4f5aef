/**
 * Supports user components, which another program adds to a world with `defineComponents`. They may
 * hold strings, arrays and objects as well as numbers, so a snapshot copies them separately.
 */
import { type Component, createComponents, lengthen } from './components.ts';
import { flagOf, has, numberOf, RESERVED_FIELD, slotsUsed } from './internals.ts';
import type { World } from './world.ts';

export const BUILT_IN_NAMES = Object.keys(createComponents());

/** How many components the game itself defines. */
export const BUILT_IN = BUILT_IN_NAMES.length;

/** A plain or typed array with one value for each entity. */
type Column = unknown[] | Float64Array;

/** A copy of each user component, by name: the entities that have it, and its columns by field. */
export type UserData = Record<string, { owners: Uint32Array; columns: Record<string, Column> }>;

/**
 * Adds your own components to `world.components`, so that their arrays grow with the world and
 * snapshots include them. Returns the same world, with a type that includes the new components.
 */
export function defineComponents<W extends World, Added extends Record<string, object>>(
  world: W,
  added: Added,
): W & { readonly components: Added } {
  for (const [name, component] of Object.entries(added)) {
    if (name in world.components) throw new TypeError(`A component named ${name} already exists.`);
    columnsOf(name, component);
  }
  for (const component of Object.values(added)) numberOf(world, component);
  lengthen(Object.assign(world.components, added), world.components.Serial.id.length);
  return world as W & { readonly components: Added };
}

const builtInLists = new WeakMap<World, Component[]>();

/** Lists a world's built-in components, in the order of `BUILT_IN_NAMES`. */
export function builtInComponents(world: World): Component[] {
  const known = builtInLists.get(world);
  if (known) return known;
  const components: Record<string, Component> = world.components;
  const list = BUILT_IN_NAMES.map((name) => components[name]);
  builtInLists.set(world, list);
  return list;
}

/** Lists the user components in order of name, which is the same in every world. */
export function userComponents(world: World): [name: string, component: object][] {
  const components: Record<string, object> = world.components;
  const names = Object.keys(components);
  if (names.length === BUILT_IN) return [];
  const added = names.filter((name) => !BUILT_IN_NAMES.includes(name));
  return added.sort().map((name) => [name, components[name]]);
}

export function copyUserData(world: World): UserData {
  const [slots, copies] = [slotsUsed(world), new Map()];
  const data: UserData = {};
  for (const [name, component] of userComponents(world)) {
    const owners = ownersOf(world, component);
    const columns = columnsOf(name, component);
    for (const [field, column] of Object.entries(columns)) {
      columns[field] = Array.isArray(column) ? [] : slice(column, slots);
      if (Array.isArray(column))
        for (const eid of owners) columns[field][eid] = deepCopy(name, column[eid], copies);
    }
    data[name] = { owners, columns };
  }
  return data;
}

/** Lists the entities that have a component. Unlike a query, it includes prefabs. */
function ownersOf(world: World, component: object): Uint32Array {
  const [flag, owners] = [flagOf(world, component), new Uint32Array(slotsUsed(world))];
  let count = 0;
  for (let eid = 1; eid < owners.length; eid++) if (has(eid, flag)) owners[count++] = eid;
  return owners.slice(0, count);
}

/** Throws an error unless the world has the same user components and fields as `data`. */
export function checkSameNames(world: World, data: UserData): void {
  const components = userComponents(world);
  checkSame(
    'the added components',
    Object.keys(data),
    components.map(([name]) => name),
  );
  for (const [name, component] of components) {
    const [{ owners, columns }, now] = [data[name], columnsOf(name, component)];
    checkSame(`the ${name} fields`, Object.keys(columns), Object.keys(now));
    for (const [field, column] of Object.entries(now)) {
      if (Array.isArray(column) || column.constructor === columns[field].constructor) continue;
      const cell = new (column.constructor as Float64ArrayConstructor)(1);
      const fits = (value: unknown): boolean =>
        typeof value === typeof cell[0] && Object.is(cell.fill(value as number)[0], value);
      if (!owners.every((eid) => fits(columns[field][eid])))
        throw new TypeError(
          `${name}.${field} cannot hold the snapshot's values. Give it the same type in both worlds.`,
        );
    }
  }
}

function checkSame(what: string, saved: string[], now: string[]): void {
  if (saved.length === now.length && saved.every((name) => now.includes(name))) return;
  throw new TypeError(
    `The snapshot has ${what} [${saved}], but the world has [${now}]. Define the same ones in both.`,
  );
}

export function pasteUserData(world: World, data: UserData): void {
  const copies = new Map();
  for (const [name, component] of userComponents(world)) {
    // A program may have put the component in `world.components` itself, with short arrays.
    if (!Array.isArray(component)) lengthen({ component }, world.components.Serial.id.length);
    const { owners, columns } = data[name];
    for (const [field, column] of Object.entries(columnsOf(name, component))) {
      const saved = columns[field];
      if (isTypedArray(column) && column.constructor === saved.constructor)
        column.set(saved as Float64Array);
      else for (const eid of owners) column[eid] = deepCopy(name, saved[eid], copies);
    }
  }
}

/** Returns a component's columns by field. Throws an error if it keeps its data in another way. */
function columnsOf(name: string, component: object): Record<string, Column> {
  if ('component' in component) throw new TypeError(`In ${name}: ${RESERVED_FIELD}`);
  if (Array.isArray(component)) return { '(one array)': component };
  if (isPlainObject(component) && Object.entries(component).every(isColumn))
    return { ...component };
  throw new TypeError(
    `The component ${name} must be a plain array, or an object with one array for each field, such as { value: new Float32Array(0) }. The world replaces typed arrays when it grows, so they must be fields, and cannot use a SharedArrayBuffer.`,
  );
}

function isColumn([field, value]: [string, unknown]): boolean {
  const canGrow = isTypedArray(value) && value.buffer instanceof ArrayBuffer;
  return !/^\d/.test(field) && (canGrow || Array.isArray(value));
}

/**
 * Copies plain data. An object that appears twice is copied once, through `copies`. Throws an error
 * for an instance of a class, because the copy would lose its methods.
 */
function deepCopy(name: string, value: unknown, copies: Map<object, object>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (isTypedArray(value)) return copies.set(value, slice(value)).get(value);
  if (!Array.isArray(value) && !isPlainObject(value))
    throw new TypeError(
      `A snapshot cannot copy the ${value.constructor?.name ?? 'object with no prototype'} in the component ${name}. Store only plain objects, arrays and primitive values.`,
    );
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) copy[key] = deepCopy(name, item, copies);
  return copy;
}

/** Copies a typed array. The `slice` method of Node's Buffer would share its memory instead. */
function slice(array: Float64Array, end?: number): Float64Array {
  return Float64Array.prototype.slice.call(array, 0, end);
}

function isTypedArray(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

function isPlainObject(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype;
}
