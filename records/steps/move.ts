import type { Entity, HasEntity } from '../entity.ts';
import { over } from '../lens.ts';
import { mapShared } from '../list.ts';
import { overLists, type World } from '../world.ts';

/** Moves every entity in the world. */
export function moveAll(world: World): World {
  return overLists(world, (lenses, list) => mapShared(list, (thing) => move(lenses, thing)));
}

/** Moves one entity of any kind. */
export function move<T>(lenses: HasEntity<T>, thing: T): T {
  return over(lenses.entity, thing, keepIfUnchanged(moveEntity));
}

export function moveEntity(entity: Entity): Entity {
  const { id, location, velocity, angle, rotation } = entity;
  // Listing the fields is faster than `...entity`.
  return {
    id,
    location: { x: location.x + velocity.x, y: location.y + velocity.y },
    velocity,
    angle: angle + rotation,
    rotation,
  };
}

/**
 * Makes `change` return the old `Entity` if the new one has the same values. `over` then copies
 * nothing, so the old and new worlds share an entity that is at rest.
 */
function keepIfUnchanged(change: (entity: Entity) => Entity): (entity: Entity) => Entity {
  return (before) => {
    const after = change(before);
    const isUnchanged =
      after.id === before.id &&
      after.location.x === before.location.x &&
      after.location.y === before.location.y &&
      after.velocity === before.velocity &&
      after.angle === before.angle &&
      after.rotation === before.rotation;
    return isUnchanged ? before : after;
  };
}
