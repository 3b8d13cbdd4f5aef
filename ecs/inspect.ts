/** Reads one entity out of a snapshot, as the store holds it, for people to look at. */
import { type Component, createComponents } from './components.ts';
import type { Snapshot } from './snapshot.ts';

export interface Inspection {
  readonly eid: number;
  readonly components: readonly {
    readonly name: string;
    readonly values: Readonly<Record<string, number>>;
  }[];
}

export function inspect(snapshot: Snapshot, id: number): Inspection | undefined {
  const [serials] = snapshot.components;
  const eid = serials.members[serials.values.indexOf(id)];
  if (eid === undefined) return undefined;

  const components = Object.entries<Component>(createComponents()).flatMap(
    ([name, columns], index) => {
      const { members, values } = snapshot.components[index];
      const row = members.indexOf(eid);
      if (row < 0) return [];
      const cells = Object.keys(columns).map((column, i) => [
        column,
        values[i * members.length + row],
      ]);
      return [{ name, values: Object.fromEntries(cells) }];
    },
  );
  return { eid, components };
}
