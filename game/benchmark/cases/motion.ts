import { hashValue } from '../../../shared/hash.ts';
import { plain } from '../../../shared/maths/vector.ts';
import type { Motion, State } from '../../../shared/state.ts';

export type Position = Pick<Motion, 'id' | 'location' | 'angle'>;

/** Copies each entity's motion into a new object. All the copies have the same hidden class. */
export function motionsOf({ entities }: State): Motion[] {
  return entities.map(({ id, location, velocity, angle, rotation }) => ({
    id,
    location: plain(location),
    velocity: plain(velocity),
    angle,
    rotation,
  }));
}

/** Returns a hash of every entity's position and angle, whatever order they are stored in. */
export function digestMotion(movers: Iterable<Position>): string {
  const rows = Array.from(movers, ({ id, location, angle }) => [id, location.x, location.y, angle]);
  return hashValue(rows.sort((a, b) => a[0] - b[0]));
}
