/**
 * Converts between a State (the save format) and a records world. In a State, an entity is one flat
 * object. In the world, its shared fields are nested in an `Entity` record.
 */
import { checkState } from '../shared/formats/state-schema.ts';
import type { EntityState } from '../shared/kinds.ts';
import { plain } from '../shared/maths/vector.ts';
import { entityOf, type State, stateOf } from '../shared/state.ts';
import { include } from './edit.ts';
import type { Thing } from './kinds.ts';
import { eachList, emptyWorld, type World } from './world.ts';

/** Validates a State and builds a world from it. The world shares no objects with the State. */
export function load(state: State): World {
  return loadChecked(checkState(state));
}

/** Like `load`, but skips validation. Use it only for a valid State, such as one from `save`. */
export function loadChecked(checked: State): World {
  return include(emptyWorld(checked), checked.entities.map(nest));
}

/** Returns the world as a State: plain data that either build can load. */
export function save(world: World): State {
  const entities: EntityState[] = [];
  eachList(world, (_, list) => {
    for (const thing of list) entities.push(flatten(thing));
  });
  return stateOf(world, entities);
}

function nest({ id, location, velocity, angle, rotation, ...own }: EntityState): Thing {
  const entity = { id, location: plain(location), velocity: plain(velocity), angle, rotation };
  return Object.assign({ kind: own.kind, entity }, own);
}

function flatten({ entity, ...own }: Thing): EntityState {
  const unshared = own.kind === 'player' ? { ...own, powerUps: { ...own.powerUps } } : own;
  return entityOf(entity, unshared);
}
