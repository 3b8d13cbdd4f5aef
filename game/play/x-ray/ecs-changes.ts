/** Finds which values in the ECS component arrays changed during the last tick. */
import { type Inspection, inspectLive } from '../../../ecs/inspect.ts';
import type { World } from '../../../ecs/world.ts';
import { rowChange } from '../../site/entity-views.ts';
import { EntityTracker, entityName, isRemoved, type TrackedEntity } from './entity-tracker.ts';
import type { Sample } from './sampled-entities.ts';

export type EcsEntity = TrackedEntity<Inspection>;

export class EcsChanges {
  readonly tracker = new EntityTracker<Inspection>();

  update(world: World, sample: Sample): void {
    this.tracker.update(world, sample, (id, last) => inspectLive(world, id, last?.eid), describe);
  }
}

/** Returns the arrays, such as 'Location.x', in which the last tick changed this entity's value. */
export function changedArrays({ now, before, age }: EcsEntity): readonly string[] {
  // All the values of a new entity count as changed.
  const old = before ?? (age === 0 ? { ...now, components: [] } : now);
  return rowChange(old, now).changed;
}

/** Returns an entity's value in an array such as 'Location.x', if the entity has that component. */
export function valueIn(array: string, { now }: EcsEntity): number | undefined {
  const [component, field] = array.split('.');
  return now.components.find(({ name }) => name === component)?.values[field];
}

/** Says what the last tick did to an entity. Names from the code go between backticks. */
function describe(entity: EcsEntity): string[] {
  const { now, before } = entity;
  const name = entityName(entity);
  if (isRemoved(entity)) return [`${name} was removed, so entity id ${now.eid} is free`];
  if (!before) return entity.age === 0 ? [`${name} got entity id ${now.eid}`] : [];
  const { gained, lost, changed } = rowChange(before, now);
  const health = `\`Health.points[${now.eid}]\` was set to ${valueIn('Health.points', entity)}`;
  return [
    ...(changed.includes('Health.points') ? [health] : []),
    ...gained.map((component) => `${name} gained the \`${component}\` component`),
    ...lost.map((component) => `${name} lost the \`${component}\` component`),
  ];
}
