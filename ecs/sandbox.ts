/** Helpers for the interactive figures in the lessons, which refer to components by name. */
import { addComponent, type EntityId, hasComponent, query, removeComponent } from 'bitecs';
import type { Components } from './components.ts';
import type { World } from './world.ts';

export type ComponentName = keyof Components;

export function has(world: World, eid: EntityId, name: ComponentName): boolean {
  return hasComponent(world, eid, world.components[name]);
}

/** Unlike `attach`, this sets no values, so the entity gets whatever is left in the columns. */
export function setHas(world: World, eid: EntityId, name: ComponentName, wanted: boolean): void {
  if (wanted) addComponent(world, eid, world.components[name]);
  else removeComponent(world, eid, world.components[name]);
}

/** Returns the entities that have all of the named components, sorted by eid. */
export function matches(world: World, names: readonly ComponentName[]): EntityId[] {
  const terms = names.map((name) => world.components[name]);
  return Array.from(query(world, terms)).sort((a, b) => a - b);
}
