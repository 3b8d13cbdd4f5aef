/**
 * Copies and restores which entities exist, and which components each of them has. A restore only
 * changes the entities that differ from the snapshot, which are few if the snapshot is recent.
 */
import {
  addComponent,
  addEntity,
  type EntityId,
  entityExists,
  getEntityComponents,
  hasComponent,
  Prefab,
  removeComponent,
  removeEntity,
} from 'bitecs';
import {
  bitOf,
  componentCount,
  entityCount,
  identityOf,
  masksOf,
  numberOf,
  slotsUsed,
} from './internals.ts';
import { builtInComponents, userComponents } from './user-components.ts';
import type { World } from './world.ts';

export interface Membership {
  /** The highest eid so far, plus 1. */
  readonly slots: number;
  /** A copy of bitECS's `Masks` (see internals.ts), which say what components each entity has. */
  readonly masks: readonly Int32Array[];
  /** The number of each component in `covered`. Another world may number them differently. */
  readonly numbers: readonly number[];
  /** The `identityOf` each entity that has no game id, by eid. */
  readonly withoutGameId: readonly (object | undefined)[];
  /** For each mask, the bits that at least one entity has. */
  readonly usedBits: readonly number[];
}

/** What must be done to a world, so that its entities and components match a snapshot. */
export interface Changes {
  readonly missingEntities: EntityId[];
  readonly extraEntities: EntityId[];
  readonly missingComponents: [EntityId, object][];
  readonly extraComponents: [EntityId, object][];
}

/** Serial is the first component, so it has the lowest bit of the first mask. */
const SERIAL = 1;

/** Arrays are made 5% longer than needed, so that a snapshot of a larger game can reuse them. */
export const EXTRA_ROOM = 1.05;

/** Lists the components that a snapshot covers. Prefab must be added before the others. */
function covered(world: World): object[] {
  return [Prefab, ...builtInComponents(world), ...userComponents(world).map(([, it]) => it)];
}

export function copyMembership(world: World, spare?: Membership): Membership {
  const slots = slotsUsed(world);
  const numbers = covered(world).map((component) => numberOf(world, component));
  const [lastList] = bitOf(Math.max(...numbers));
  const masks: Int32Array[] = [];
  const usedBits: number[] = [];
  let withGameId = 0;
  for (let index = 0; index <= lastList; index++) {
    const [list, old] = [masksOf(world)[index], spare?.masks[index]];
    const copy = old && old.length >= slots ? old : new Int32Array(slots * EXTRA_ROOM);
    const serial = index === 0 ? SERIAL : 0;
    let used = 0;
    for (let eid = 1; eid < slots; eid++) {
      const mask = list[eid] | 0;
      copy[eid] = mask;
      used |= mask;
      withGameId += mask & serial;
    }
    masks.push(copy.fill(0, slots));
    usedBits.push(used);
  }
  const withoutGameId: (object | undefined)[] = [];
  if (withGameId < entityCount(world))
    for (let eid = 1; eid < slots; eid++)
      if (!(masks[0][eid] & SERIAL)) withoutGameId[eid] = identityOf(world, eid);
  return { slots, masks, numbers, withoutGameId, usedBits };
}

/** Returns true if any entity in the snapshot has the component with this number. */
export function isInUse({ usedBits }: Membership, number: number): boolean {
  const [list, bit] = bitOf(number);
  return (usedBits[list] & bit) !== 0;
}

function existed({ masks, withoutGameId }: Membership, eid: EntityId): boolean {
  return (masks[0][eid] & SERIAL) !== 0 || withoutGameId[eid] !== undefined;
}

/**
 * A restore leaves alone the components that snapshots do not cover. So if a newer entity has one,
 * and has the eid of an entity in the snapshot, remove all its components first.
 */
export function clearReusedIds(world: World, saved: Membership, gameIds: Float64Array): void {
  if (componentCount(world) === saved.numbers.length) return;
  const { Serial } = world.components;
  const known = new Set(covered(world));
  for (let eid = 1; eid < saved.slots; eid++) {
    if (!existed(saved, eid) || !entityExists(world, eid)) continue;
    const isSame = saved.withoutGameId[eid]
      ? saved.withoutGameId[eid] === identityOf(world, eid)
      : Serial.id[eid] === gameIds[eid] && hasComponent(world, eid, Serial);
    const components = isSame ? [] : getEntityComponents(world, eid);
    if (components.some((it) => !known.has(it)))
      removeComponent(world, eid, ...components.reverse());
  }
}

/** Lists the entities that may differ from the snapshot. Comparing whole masks is fast. */
function suspects(world: World, saved: Membership, hasOtherBits: boolean): EntityId[] {
  const slots = Math.max(slotsUsed(world), saved.slots);
  if (hasOtherBits) return Array.from({ length: slots }, (_, eid) => eid);
  const found: EntityId[] = [];
  for (let index = 0; index < saved.masks.length; index++) {
    const wanted = saved.masks[index];
    const now = masksOf(world)[index];
    for (let eid = 1; eid < slots; eid++) {
      const mask = wanted[eid];
      if (mask && mask === now[eid]) continue;
      // An empty mask does not say whether the entity exists.
      if (mask ^ now[eid] || (index === 0 && entityExists(world, eid) !== existed(saved, eid)))
        found.push(eid);
    }
  }
  return saved.masks.length > 1 ? [...new Set(found)] : found;
}

export function findChanges(world: World, saved: Membership): Changes {
  const components = covered(world);
  const numbers = components.map((component) => numberOf(world, component));
  const hasOtherBits = numbers.some((number, i) => number !== saved.numbers[i]);
  const eids = suspects(world, saved, hasOtherBits);
  const kept = eids.filter((eid) => existed(saved, eid));
  const changes: Changes = {
    missingEntities: kept.filter((eid) => !entityExists(world, eid)),
    extraEntities: eids.filter((eid) => !existed(saved, eid) && entityExists(world, eid)),
    missingComponents: [],
    extraComponents: [],
  };
  // Queries leave out a prefab only if it became one before it had other components. So an entity
  // that gains or loses Prefab has all its components removed, and added again.
  const startsAgain: boolean[] = [];
  components.forEach((component, i) => {
    const [[nowList, nowBit], [oldList, oldBit]] = [bitOf(numbers[i]), bitOf(saved.numbers[i])];
    const [now, old] = [masksOf(world)[nowList], saved.masks[oldList]];
    for (let row = 0; row < kept.length; row++) {
      const eid = kept[row];
      const has = (now[eid] & nowBit) !== 0;
      const had = (old[eid] & oldBit) !== 0;
      if (i === 0) startsAgain[row] = has !== had;
      if (has === had && !startsAgain[row]) continue;
      if (has) changes.extraComponents.push([eid, component]);
      if (had) changes.missingComponents.push([eid, component]);
    }
  });
  return changes;
}

/** Makes the snapshot's entities exist, and removes every entity and component that it lacks. */
export function removeExtras(world: World, saved: Membership, changes: Changes): void {
  // bitECS chooses each new entity's eid itself. So keep adding entities until all the needed eids
  // exist, and then remove the others.
  const added: EntityId[] = [];
  for (const eid of changes.missingEntities)
    while (!entityExists(world, eid)) added.push(addEntity(world));
  for (const eid of [...changes.extraEntities, ...added])
    if (!existed(saved, eid)) removeEntity(world, eid);
  // Here and in `addMissing`, an observer may have removed the entity.
  for (const [eid, component] of changes.extraComponents.toReversed())
    if (entityExists(world, eid)) removeComponent(world, eid, component);
}

export function addMissing(world: World, changes: Changes): void {
  for (const [eid, component] of changes.missingComponents)
    if (entityExists(world, eid)) addComponent(world, eid, component);
}
