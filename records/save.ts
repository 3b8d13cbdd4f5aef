/**
 * Converts between a State and a world. In a State, fields such as `location` are directly on each
 * entity. In a world, they are nested in an `Entity`.
 */
import { checkState } from '../shared/formats/state-schema.ts';
import type { EntityState } from '../shared/kinds.ts';
import { plain } from '../shared/maths/vector.ts';
import { entityOf, type State, stateOf } from '../shared/state.ts';
import { include } from './edit.ts';
import type { Entity, HasEntity } from './entity.ts';
import { lensesOf, type Thing } from './kinds.ts';
import { eachList, emptyWorld, type World } from './world.ts';

/** Validates a State, and creates a world that shares no object with it. */
export function load(state: State): World {
  return loadChecked(checkState(state));
}

/** Like `load`, for a State that is known to be valid, such as the result of `save`. */
export function loadChecked(checked: State): World {
  return include(emptyWorld(checked), checked.entities.map(nest));
}

export function save(world: World): State {
  const entities: EntityState[] = [];
  eachList(world, (lenses, list) => {
    for (const thing of list) entities.push(flatten(lenses, thing));
  });
  return stateOf(world, entities);
}

/** The fields of a record, apart from the one that holds its `Entity`, whatever its name. */
type WithoutEntity<T> = { [Key in keyof T as T[Key] extends Entity ? never : Key]: T[Key] };

function nest({ id, location, velocity, angle, rotation, ...own }: EntityState): Thing {
  const entity = { id, location: plain(location), velocity: plain(velocity), angle, rotation };
  // The compiler checks that only the `Entity` is missing from the record. The setter can add it,
  // provided that the setter uses spread and the `Entity` belongs in a top-level field.
  const unfinished = own satisfies WithoutEntity<Thing> as Thing;
  return lensesOf(unfinished).entity.set(unfinished, entity);
}

function flatten<T extends Thing>(lenses: HasEntity<T>, thing: T): EntityState {
  const entity = lenses.entity.get(thing);
  const own: Record<string, unknown> = {};
  for (const name in thing) if (thing[name] !== entity) own[name] = thing[name];
  // The caller may modify a State, so it must not share the ship's nested timers with the world.
  if (thing.kind === 'player') own.powerUps = { ...thing.powerUps };
  return entityOf(entity, own as WithoutEntity<Thing>);
}
