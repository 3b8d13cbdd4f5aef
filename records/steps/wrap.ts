import { isInside, wrappedPoint } from '../../shared/maths/torus.ts';
import type { Field } from '../../shared/state.ts';
import { type HasEntity, location } from '../entity.ts';
import { compose } from '../lens.ts';
import { mapShared } from '../list.ts';
import { overLists, type World } from '../world.ts';

/** Moves each entity that has left the playing field to the opposite edge. */
export function wrap(world: World): World {
  return overLists(world, (lenses, list) =>
    mapShared(list, (thing) => wrapOne(lenses, thing, world.field)),
  );
}

function wrapOne<T>(lenses: HasEntity<T>, thing: T, field: Field): T {
  const point = lenses.entity.get(thing).location;
  if (isInside(point.x, point.y, field)) return thing;
  return compose(lenses.entity, location).set(thing, wrappedPoint(point, field));
}
