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

/**
 * Returns the names of this entity's values that changed in the last tick, such as 'Location.x'.
 */
export function changedArrays({ now, before, age }: EcsEntity): readonly string[] {
  // If the entity has just been created, count all of its values as changed.
  const old = before ?? (age === 0 ? { ...now, components: [] } : now);
  return rowChange(old, now).changed;
}

/** Returns an entity's value in an array such as 'Location.x', if the entity has that component. */
export function valueIn(array: string, { now }: EcsEntity): number | undefined {
  const [component, field] = array.split('.');
  return now.components.find(({ name }) => name === component)?.values[field];
}

/**
 * Returns text that says what happened to an entity in the last tick. In that text, names from the
 * code are written between backticks.
 */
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
