/**
 * Speed optimisations that use the internal data of bitECS. No other file does so. That data may
 * change in any bitECS release, which is why package.json pins an exact version.
 */
import { $internal, type EntityId, type InternalWorld } from 'bitecs';

function inside(world: object): InternalWorld[typeof $internal] {
  return (world as InternalWorld)[$internal];
}

const TICKS_BETWEEN_SORTS = 64;

/**
 * Sorts the result list of each query by entity id, so that loops read the columns in order.
 *
 * When an entity leaves a query, bitECS moves the last entity of the list into the gap. Over a long
 * game this shuffles the list, and loops then use the CPU cache badly. Each query is sorted once
 * every 64 ticks, and different queries are sorted in different ticks to spread the cost.
 */
export function keepQueriesInSlotOrder(world: { readonly tick: number }): void {
  const { queries, entityIndex, hierarchyActiveRelations } = inside(world);
  // bitECS's `Hierarchy` queries list parents before children, and sorting would break that order.
  // The game has no such queries, but a program that uses this package may have some.
  if (hierarchyActiveRelations.size > 0) return;
  let turn = world.tick;
  for (const { dense, sparse } of queries) {
    if (turn++ % TICKS_BETWEEN_SORTS !== 0 || dense.length < 2) continue;
    // Sort without comparisons: mark each eid that is in the list, then read the marks in order.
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
 * Bit masks that record which components each entity has. Each list holds one number per entity id,
 * with one bit per component. A list covers 31 components, and further ones use the next list.
 */
export type Masks = readonly ArrayLike<number>[];

export function masksOf(world: object): Masks {
  return inside(world).entityMasks;
}

/** Returns the mask list and the bit of the component that was registered at position `index`. */
export function bitOf(index: number): [list: number, bit: number] {
  return [Math.floor(index / 31), 1 << (index % 31)];
}

/** Returns how many slots of each column have ever been used: the highest entity id plus 1. */
export function slotsUsed(world: object): number {
  return inside(world).entityIndex.maxId + 1;
}

/** The mask list, and the bit within each mask, that record whether entities have one component. */
interface Flag {
  readonly list: ArrayLike<number>;
  readonly bit: number;
}

export function flagOf(world: object, component: object): Flag {
  const { generationId = 0, bitflag = 0 } = inside(world).componentMap.get(component) ?? {};
  return { list: inside(world).entityMasks[generationId], bit: bitflag };
}

/** A faster `hasComponent` for long loops. Call `flagOf` once before the loop to get the flag. */
export function has(eid: EntityId, { list, bit }: Flag): boolean {
  return (list[eid] & bit) !== 0;
}
