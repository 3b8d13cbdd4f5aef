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
    const { id, location, velocity, angle, rotation } = change(before);
    const isUnchanged =
      id === before.id &&
      location.x === before.location.x &&
      location.y === before.location.y &&
      velocity === before.velocity &&
      angle === before.angle &&
      rotation === before.rotation;
    if (isUnchanged) return before;
    // Because we never return the result of `change` itself, the engine can avoid allocating it.
    // That makes a game faster if most of its entities are at rest.
    return { id, location: { x: location.x, y: location.y }, velocity, angle, rotation };
  };
}
