import { query } from 'bitecs';
import { wrapped } from '../../shared/maths/torus.ts';
import type { World } from '../world.ts';

/** Moves each entity that has left the playing field to the opposite edge. */
export function wrap(world: World): void {
  const { Location } = world.components;
  const { x, y } = Location;
  const { width, height } = world.field;
  const placed = query(world, [Location]);
  for (let i = 0; i < placed.length; i++) {
    const eid = placed[i];
    if (x[eid] >= 0 && x[eid] < width && y[eid] >= 0 && y[eid] < height) continue;
    x[eid] = wrapped(x[eid], width);
    y[eid] = wrapped(y[eid], height);
  }
}
