import { hashValue } from '../../../shared/hash.ts';
import { plain } from '../../../shared/maths/vector.ts';
import type { Motion, State } from '../../../shared/state.ts';

export type Position = Pick<Motion, 'id' | 'location' | 'angle'>;

/** Copies the fields that movement uses into new objects, which all have one hidden class. */
export function motionsOf({ entities }: State): Motion[] {
  return entities.map(({ id, location, velocity, angle, rotation }) => ({
    id,
    location: plain(location),
    velocity: plain(velocity),
    angle,
    rotation,
  }));
}

/** Returns a hash of every entity's position and angle. The entities' order does not matter. */
export function digestMotion(movers: Iterable<Position>): string {
  const rows = Array.from(movers, ({ id, location, angle }) => [id, location.x, location.y, angle]);
  return hashValue(rows.sort((a, b) => a[0] - b[0]));
}
