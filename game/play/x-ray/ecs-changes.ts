/** What a tick of ecs did: the cells that it changed, and the slots and components that came and went. */
import { type Inspection, inspectLive } from '../../../ecs/inspect.ts';
import type { World } from '../../../ecs/world.ts';
import { rowChange } from '../../site/entity-views.ts';
import { isGone, LINGER, nameOf, Watch, type Watched } from './entity-tracker.ts';
import type { Sample } from './sampled-entities.ts';

export interface Slot {
  readonly entity: Watched<Inspection>;
  /** Such as 'Location.x'. */
  readonly changed: readonly string[];
}

/** A component that an entity has gained or lost, and the ticks since then. */
export interface Move {
  readonly id: number;
  readonly component: string;
  readonly age: number;
}

export class SlotWatch {
  readonly watch = new Watch(describe);
  slots: readonly Slot[] = [];
  moves: readonly Move[] = [];
  /** Over all the slots and every array, or nothing until there is a tick before to compare with. */
  changed?: number;
  private hasLooked = false;

  look(world: World, sample: Sample): void {
    this.watch.look(world, sample, (id, last) => inspectLive(world, id, last?.eid));
    const moves = this.moves.map((move) => ({ ...move, age: move.age + 1 }));
    this.slots = this.watch.entities.map((entity) => {
      const { id, now, before } = entity;
      if (isGone(entity) || !(before || entity.age === 0)) return { entity, changed: [] };
      // Taking a slot writes every one of its cells.
      const { gained, lost, changed } = rowChange(before ?? { ...now, components: [] }, now);
      for (const component of before ? [...gained, ...lost] : [])
        moves.push({ id, component, age: 0 });
      return { entity, changed };
    });
    this.moves = moves.filter(({ age }) => age < LINGER);
    if (this.hasLooked) this.changed = this.slots.flatMap(({ changed }) => changed).length;
    this.hasLooked = true;
  }
}

export function cellOf(row: Inspection, component: string, column: string): number | undefined {
  return row.components.find(({ name }) => name === component)?.values[column];
}

function describe(entity: Watched<Inspection>): string[] {
  const { now, before } = entity;
  const name = nameOf(entity);
  if (isGone(entity)) return [`${name} freed slot ${now.eid}`];
  if (!before) return entity.age === 0 ? [`${name} took slot ${now.eid}`] : [];
  const { gained, lost, changed } = rowChange(before, now);
  const health = `Health.points[${now.eid}] = ${cellOf(now, 'Health', 'points')}`;
  return [
    ...(changed.includes('Health.points') ? [health] : []),
    ...gained.map((component) => `${name} gained ${component}`),
    ...lost.map((component) => `${name} lost ${component}`),
  ];
}
