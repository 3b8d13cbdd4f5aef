/**
 * The only file that uses bitECS's private data, for speed and for snapshots. Any bitECS release
 * may change that data, so package.json requires one exact version.
 */
import {
  $internal,
  type EntityId,
  entityExists,
  type InternalWorld,
  registerComponent,
} from 'bitecs';

function inside(world: object): InternalWorld[typeof $internal] {
  return (world as InternalWorld)[$internal];
}

const TICKS_BETWEEN_SORTS = 64;

/**
 * Sorts each query's list by eid, so that loops read the columns in order.
 *
 * When bitECS removes an entity from a list, it moves the last entity into the gap. Over a long
 * game this shuffles the list, and loops then read memory out of order, which is slow. Each query
 * is sorted once every 64 ticks. The queries take turns, so that one tick does not do all the
 * sorting.
 */
export function keepQueriesInSlotOrder(world: { readonly tick: number }): void {
  const { queries, entityIndex, hierarchyActiveRelations } = inside(world);
  // The game has no `Hierarchy` queries, but another program's must list parents before children.
  if (hierarchyActiveRelations.size > 0) return;
  let turn = world.tick;
  for (const { dense, sparse } of queries) {
    if (turn++ % TICKS_BETWEEN_SORTS !== 0 || dense.length < 2) continue;
    // Marking the eids in an array, and collecting them in order, is faster than calling `sort`.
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

/** Returns a component's number in a world. bitECS numbers components as they are registered. */
export function numberOf(world: object, component: object): number {
  // Registering a component again would give it a new bit, and so take it from all its entities.
  return (inside(world).componentMap.get(component) ?? registerComponent(world, component)).id;
}

/** Returns which mask, and which bit in it, stands for component number `index`. */
export function bitOf(index: number): [list: number, bit: number] {
  return [Math.floor(index / 31), 1 << (index % 31)];
}

/** Returns the highest eid so far, plus 1. The columns are unused from that index on. */
export function slotsUsed(world: object): number {
  return inside(world).entityIndex.maxId + 1;
}

export function entityCount(world: object): number {
  return inside(world).entityIndex.aliveCount;
}

/** Returns how many components are registered, including those that bitECS uses itself. */
export function componentCount(world: object): number {
  return inside(world).componentCount;
}

/** Returns an object that belongs to one entity. The next entity with the eid gets another. */
export function identityOf(world: object, eid: EntityId): object | undefined {
  return inside(world).entityComponents.get(eid);
}

/** Lists the entities that may be at either end of a relation. */
export function relatedEntities(world: object): EntityId[] {
  const listed = [...inside(world).entitiesWithRelations];
  return listed.filter((eid) => typeof eid === 'number' && entityExists(world, eid));
}

/** Splits a component such as `ChildOf(7)` into its parts. Other components have neither part. */
export function partsOf(component: Record<symbol, unknown>): [relation: unknown, target: unknown] {
  return [component[Symbol.for('bitecs-relation')], component[Symbol.for('bitecs-pairTarget')]];
}

const observerCounts = new WeakMap<object, number>();

/** Starts counting a new world's `onAdd` and `onRemove` observers, which bitECS hides. */
export function countObservers(world: object): void {
  const { queries } = inside(world);
  observerCounts.set(world, 0);
  queries.add = (query) => {
    for (const observable of [query.addObservable, query.removeObservable]) {
      const { subscribe } = observable;
      observable.subscribe = (observer) => {
        observerCounts.set(world, observersSoFar(world) + 1);
        return subscribe(observer);
      };
    }
    return Set.prototype.add.call(queries, query);
  };
}

export function observersSoFar(world: object): number {
  return observerCounts.get(world) ?? Infinity;
}

/** Calls `action` with every `onAdd` and `onRemove` observer switched off. */
export function withoutObservers(world: object, action: () => void): void {
  const observables = [...inside(world).queries].flatMap((it) => [
    it.addObservable,
    it.removeObservable,
  ]);
  const originals = observables.map(({ notify }) => notify);
  for (const observable of observables) observable.notify = () => {};
  try {
    action();
  } finally {
    for (const [index, notify] of originals.entries()) observables[index].notify = notify;
  }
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

/** A faster `hasComponent` for long loops. Call `flagOf` once, before the loop. */
export function has(eid: EntityId, { list, bit }: Flag): boolean {
  return (list[eid] & bit) !== 0;
}

/** bitECS mistakes an object with a `component` field for the result of its `set` function. */
export const RESERVED_FIELD = 'bitECS cannot use a field named "component". Rename the field.';
