import { wrappedPoint } from '../../shared/maths/torus.ts';
import { location } from '../entity.ts';
import { compose } from '../lens.ts';
import { mapShared } from '../list.ts';
import { overLists, type World } from '../world.ts';

/**
 * Moves each entity that has left the playing field to the opposite edge. An entity that is still
 * inside is returned unchanged, without making a copy.
 */
export function wrap(world: World): World {
  const { width, height } = world.field;
  return overLists(world, (lenses, list) =>
    mapShared(list, (thing) => {
      const { location: point } = lenses.entity.get(thing);
      if (point.x >= 0 && point.x < width && point.y >= 0 && point.y < height) return thing;
      return compose(lenses.entity, location).set(thing, wrappedPoint(point, world.field));
    }),
  );
}
