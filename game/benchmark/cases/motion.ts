import { hashValue } from '../../../shared/hash.ts';
import { plain } from '../../../shared/maths/vector.ts';
import type { Motion, State } from '../../../shared/state.ts';

export type Position = Pick<Motion, 'id' | 'location' | 'angle'>;

/** Fresh objects, all of one shape. */
export function motionsOf({ entities }: State): Motion[] {
  return entities.map(({ id, location, velocity, angle, rotation }) => ({
    id,
    location: plain(location),
    velocity: plain(velocity),
    angle,
    rotation,
  }));
}

/** Where everything ended up, however an entry stores it. */
export function digestMotion(movers: Iterable<Position>): string {
  const rows = Array.from(movers, ({ id, location, angle }) => [id, location.x, location.y, angle]);
  return hashValue(rows.sort((a, b) => a[0] - b[0]));
}
