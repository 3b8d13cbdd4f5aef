import type { Entity, HasEntity } from '../entity.ts';
import { over } from '../lens.ts';
import { overLists, type World } from '../world.ts';

/** Everything moves. */
export function moveAll(world: World): World {
  return overLists(world, (kind, list) => list.map((thing) => move(kind, thing)));
}

/** The answer to the question: one `move`, for any kind that has an Entity. */
export function move<T>(kind: HasEntity<T>, thing: T): T {
  return over(kind.entity, thing, moveEntity);
}

export function moveEntity({ id, location, velocity, angle, rotation }: Entity): Entity {
  return {
    id,
    location: { x: location.x + velocity.x, y: location.y + velocity.y },
    velocity,
    angle: angle + rotation,
    rotation,
  };
}
