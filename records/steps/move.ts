import { changed, type Entity, type HasEntity } from '../entity.ts';
import { over } from '../lens.ts';
import { mapShared } from '../list.ts';
import { overLists, type World } from '../world.ts';

/** Everything moves. */
export function moveAll(world: World): World {
  return overLists(world, (lenses, list) => mapShared(list, (thing) => move(lenses, thing)));
}

/** The answer to the question: one `move`, for any kind that has an Entity. */
export function move<T>(lenses: HasEntity<T>, thing: T): T {
  return over(lenses.entity, thing, moveEntity);
}

/** One tick of motion: velocity is added to location, and rotation to angle. */
export function moveEntity(entity: Entity): Entity {
  const { location, velocity, angle, rotation } = entity;
  return changed(entity, {
    location: { x: location.x + velocity.x, y: location.y + velocity.y },
    angle: angle + rotation,
  });
}
