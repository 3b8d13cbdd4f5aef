import { changed, type Entity, type HasEntity } from '../entity.ts';
import { over } from '../lens.ts';
import { mapShared } from '../list.ts';
import { overLists, type World } from '../world.ts';

/** Moves every entity in the world, by calling `move` on each rock, each bullet, and so on. */
export function moveAll(world: World): World {
  return overLists(world, (lenses, list) => mapShared(list, (thing) => move(lenses, thing)));
}

/** Moves one entity of any kind. `lenses.entity` gets and sets the `Entity` record inside it. */
export function move<T>(lenses: HasEntity<T>, thing: T): T {
  return over(lenses.entity, thing, moveEntity);
}

/** Applies one tick of motion: adds the velocity to the location, and the rotation to the angle. */
export function moveEntity(entity: Entity): Entity {
  const { location, velocity, angle, rotation } = entity;
  return changed(entity, {
    location: { x: location.x + velocity.x, y: location.y + velocity.y },
    angle: angle + rotation,
  });
}
