/**
 * Speed optimisations that use the private data of the bitECS library. Only this file uses that
 * data. Any bitECS release may change the data, so package.json requires one exact version.
 */
import { $internal, type EntityId, type InternalWorld } from 'bitecs';

function inside(world: object): InternalWorld[typeof $internal] {
  return (world as InternalWorld)[$internal];
}

const TICKS_BETWEEN_SORTS = 64;

/**
 * Sorts each query's list of entities by entity id, so that loops read the component arrays in
 * order.
 *
 * When bitECS removes an entity from a query's list, it moves the last entity into the gap. Over a
 * long game this shuffles the list. Loops then jump around in memory, which is slow. Each query is
 * sorted once every 64 ticks. The queries take turns, so that one tick does not do all the sorting.
 */
export function keepQueriesInSlotOrder(world: { readonly tick: number }): void {
  const { queries, entityIndex, hierarchyActiveRelations } = inside(world);
  // Do not sort if parent-child relations are in use, because bitECS's `Hierarchy` queries must
  // list parents before children. This game never uses them, but a program that imports it might.
  if (hierarchyActiveRelations.size > 0) return;
  let turn = world.tick;
  for (const { dense, sparse } of queries) {
    if (turn++ % TICKS_BETWEEN_SORTS !== 0 || dense.length < 2) continue;
    // Sort the list quickly: mark each of its entity ids in an array, then collect the marked ids
    // from lowest to highest.
    const isMatch = new Uint8Array(entityIndex.maxId + 1);
    for (let i = 0; i < dense.length; i++) isMatch[dense[i]] = 1;
    for (let eid = 0, i = 0; i < dense.length; eid++) {
      if (!isMatch[eid]) continue;
      dense[i] = eid;
      sparse[eid] = i++;
    }
  }
}

/**
 * Bit masks that record which components each entity has. `masks[0][eid]` is a number with one bit
 * for each of the first 31 components. `masks[1][eid]` covers the next 31, and so on.
 */
export type Masks = readonly ArrayLike<number>[];

export function masksOf(world: object): Masks {
  return inside(world).entityMasks;
}

/**
 * Returns where to find the bit that says whether an entity has component number `index`. The
 * result is [which array of bit masks to read, which bit to test]. Components are numbered in the
 * order that they were registered with bitECS.
 */
export function bitOf(index: number): [list: number, bit: number] {
  return [Math.floor(index / 31), 1 << (index % 31)];
}

/** Returns the highest entity id so far, plus 1. Component arrays are unused from that index on. */
export function slotsUsed(world: object): number {
  return inside(world).entityIndex.maxId + 1;
}

/** Says where to look up one component: an entity has it if `list[eid] & bit` is not 0. */
interface Flag {
  readonly list: ArrayLike<number>;
  readonly bit: number;
}

export function flagOf(world: object, component: object): Flag {
  const { generationId = 0, bitflag = 0 } = inside(world).componentMap.get(component) ?? {};
  return { list: inside(world).entityMasks[generationId], bit: bitflag };
}

/**
 * Returns true if the entity has a component, like `hasComponent` but faster. Use it in long loops.
 * To get the second argument, call `flagOf(world, component)` once before the loop.
 */
export function has(eid: EntityId, { list, bit }: Flag): boolean {
  return (list[eid] & bit) !== 0;
}
