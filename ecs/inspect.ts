/** Lists one entity's components and their values, so that a page can display them. */
import { type EntityId, hasComponent } from 'bitecs';
import { type Component, createComponents } from './components.ts';
import { bitOf } from './internals.ts';
import type { Snapshot } from './snapshot.ts';
import type { World } from './world.ts';

export interface Inspection {
  readonly eid: number;
  readonly components: readonly {
    readonly name: string;
    readonly values: Readonly<Record<string, number>>;
  }[];
}

/** Finds an entity by its game id. If you know its `eid`, pass that too, to avoid a search. */
export function inspectLive(world: World, id: number, eid?: EntityId): Inspection | undefined {
  const { Serial } = world.components;
  let slot = eid ?? Serial.id.indexOf(id);
  // `Serial.id` still holds the ids of removed entities, so also check that the entity exists.
  while (slot >= 0 && !(Serial.id[slot] === id && hasComponent(world, slot, Serial)))
    slot = eid === undefined ? Serial.id.indexOf(id, slot + 1) : -1;
  if (slot < 0) return undefined;

  const components = Object.entries<Component>(world.components)
    .filter(([, component]) => hasComponent(world, slot, component))
    .map(([name, columns]) => {
      const values: Record<string, number> = {};
      for (const column in columns) values[column] = columns[column][slot];
      return { name, values };
    });
  return { eid: slot, components };
}

/** Like `inspectLive`, for an entity in a snapshot. */
export function inspect(snapshot: Snapshot, id: number): Inspection | undefined {
  // The first component is Serial. A snapshot copies its whole column, so an index is an eid.
  const [serials] = snapshot.components;
  const eid = serials.values.findIndex((each, slot) => each === id && has(snapshot, slot, 0));
  if (eid < 0) return undefined;

  const components = Object.entries<Component>(createComponents()).flatMap(
    ([name, columns], index) => {
      if (!has(snapshot, eid, index)) return [];
      const { owners, rows, values } = snapshot.components[index];
      const row = owners ? owners.indexOf(eid) : eid;
      const cells = Object.keys(columns).map((column, i) => [column, values[i * rows + row]]);
      return [{ name, values: Object.fromEntries(cells) }];
    },
  );
  return { eid, components };
}

function has({ masks }: Snapshot, eid: number, component: number): boolean {
  const [list, bit] = bitOf(component);
  return (masks[list][eid] & bit) !== 0;
}
