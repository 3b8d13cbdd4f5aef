/** The only file that looks inside bitECS, for speed alone. It is why its version is pinned. */
import { $internal, type EntityId, type InternalWorld } from 'bitecs';

function inside(world: object): InternalWorld[typeof $internal] {
  return (world as InternalWorld)[$internal];
}

const TICKS_BETWEEN_SORTS = 64;

/**
 * A query fills the gap that an entity leaves with its last match, so in a long game its list is
 * shuffled, and a loop over it jumps about in every column. This puts the lists back in the order
 * of the slots. They take turns, so that no tick pays for all.
 */
export function keepQueriesInSlotOrder(world: { readonly tick: number }): void {
  const { queries, entityIndex, hierarchyActiveRelations } = inside(world);
  // A `Hierarchy` query keeps parents first in these same lists. The game has none, but you may.
  if (hierarchyActiveRelations.size > 0) return;
  let turn = world.tick;
  for (const { dense, sparse } of queries) {
    if (turn++ % TICKS_BETWEEN_SORTS !== 0 || dense.length < 2) continue;
    // Marking the matches and reading the marks back is a sort with no comparisons.
    const isMatch = new Uint8Array(entityIndex.maxId + 1);
    for (let i = 0; i < dense.length; i++) isMatch[dense[i]] = 1;
    for (let eid = 0, i = 0; i < dense.length; eid++) {
      if (!isMatch[eid]) continue;
      dense[i] = eid;
      sparse[eid] = i++;
    }
  }
}

/** Who has what: for each eid a number, with a bit for each component. 31 of them fill one list. */
export type Masks = readonly ArrayLike<number>[];

export function masksOf(world: object): Masks {
  return inside(world).entityMasks;
}

/** The list and the bit of a component, by its place in the order of registering. */
export function bitOf(index: number): [list: number, bit: number] {
  return [Math.floor(index / 31), 1 << (index % 31)];
}

/** No entity has ever had a slot from here on. */
export function slotsUsed(world: object): number {
  return inside(world).entityIndex.maxId + 1;
}

/** Where the masks say who has one component. */
interface Flag {
  readonly list: ArrayLike<number>;
  readonly bit: number;
}

export function flagOf(world: object, component: object): Flag {
  const { generationId = 0, bitflag = 0 } = inside(world).componentMap.get(component) ?? {};
  return { list: inside(world).entityMasks[generationId], bit: bitflag };
}

/** `hasComponent` for a loop over everything, which has looked the component up beforehand. */
export function has(eid: EntityId, { list, bit }: Flag): boolean {
  return (list[eid] & bit) !== 0;
}
