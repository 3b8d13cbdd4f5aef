import { query } from 'bitecs';
import { isInside, wrapped } from '../../shared/maths/torus.ts';
import type { World } from '../world.ts';

/** Moves each entity that has left the playing field to the opposite edge. */
export function wrap(world: World): void {
  const { Location } = world.components;
  for (const eid of query(world, [Location])) {
    if (isInside(Location.x[eid], Location.y[eid], world.field)) continue;
    Location.x[eid] = wrapped(Location.x[eid], world.field.width);
    Location.y[eid] = wrapped(Location.y[eid], world.field.height);
  }
}
