/**
 * Converts between a State (the format of a saved game) and an ECS world. In a State, each entity
 * has a kind, such as 'rock', and a fixed set of fields. In the world, an entity has only
 * components.
 */
import { addComponent } from 'bitecs';
import { checkState } from '../shared/formats/state-schema.ts';
import { type EntityState, KIND_NAMES, type KindName, type Own } from '../shared/kinds.ts';
import { entityOf, type Motion, type State, stateOf } from '../shared/state.ts';
import { type Component, componentName, makeRoom } from './components.ts';
import { spawn } from './edit.ts';
import { flagOf, has } from './internals.ts';
import { KINDS, type Kind } from './kinds.ts';
import { angleOf, locationOf, rotationOf, velocityOf } from './read.ts';
import { emptyWorld, everything, type World } from './world.ts';

/**
 * Validates a saved game, and creates a world from it. The data is copied, so a later change to
 * `state` does not affect the world.
 */
export function load(state: State): World {
  return loadChecked(checkState(state));
}

/**
 * Like `load`, but skips validation. Use it only for a State that you know is valid, such as the
 * result of the `save` function.
 */
export function loadChecked(checked: State): World {
  const world = emptyWorld(checked);
  makeRoom(world.components, checked.entities.length);
  const markers = kindComponents(world);
  for (const entity of checked.entities) {
    const eid = spawn(world, entity);
    const kind: Kind<Own<KindName>> = KINDS[entity.kind];
    kind.load(world, eid, entity);
    addComponent(world, eid, markers[KIND_NAMES.indexOf(entity.kind)]);
  }
  return world;
}

/**
 * Returns the world as a State: plain data that the immutable-records and ECS versions can both
 * load.
 */
export function save(world: World): State {
  const entities: EntityState[] = [];
  eachSaved(world, (motion, own) => entities.push(entityOf(motion, own)));
  return stateOf(world, entities);
}

/**
 * Calls `visit` once for each entity, in order of permanent id, and passes the fields to save. A
 * component such as Rock or Bullet gives the entity's kind. An entity with no such component is
 * skipped. An entity with several gets the kind that comes first in KIND_NAMES.
 */
export function eachSaved(world: World, visit: (motion: Motion, own: Own<KindName>) => void): void {
  const { Serial } = world.components;
  const { id } = Serial;
  const flags = kindComponents(world).map((marker) => flagOf(world, marker));
  const serial = flagOf(world, Serial);
  const eids = everything(world).filter((eid) => has(eid, serial));
  for (const eid of eids.sort((a, b) => id[a] - id[b])) {
    const kind = KIND_NAMES[flags.findIndex((flag) => has(eid, flag))];
    if (!kind) continue;
    const motion = {
      id: id[eid],
      location: locationOf(world, eid),
      velocity: velocityOf(world, eid),
      angle: angleOf(world, eid),
      rotation: rotationOf(world, eid),
    };
    visit(motion, KINDS[kind].save(world, eid));
  }
}

/** Returns the component that identifies each kind, such as Rock, in the order of KIND_NAMES. */
function kindComponents(world: World): Component[] {
  return KIND_NAMES.map((kind) => world.components[componentName(kind)]);
}
