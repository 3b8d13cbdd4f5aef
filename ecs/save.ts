/**
 * Converts between a State and a world. In a State, each entity has a kind and a fixed set of
 * fields. In a world, it has only components.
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

/** Validates a State, and creates a world that shares no object with it. */
export function load(state: State): World {
  return loadChecked(checkState(state));
}

/** Like `load`, for a State that is known to be valid, such as the result of `save`. */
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

export function save(world: World): State {
  const entities: EntityState[] = [];
  eachSaved(world, (motion, own) => entities.push(entityOf(motion, own)));
  return stateOf(world, entities);
}

/**
 * Calls `visit` with each entity's saved fields, in game id order. A component such as Rock gives
 * the kind. An entity with no such component is skipped, and one with several gets the kind that
 * comes first in KIND_NAMES.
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
