import { hashValue } from '../../../shared/hash.ts';
import type { Motion } from '../../../shared/state.ts';

/** Where everything ended up, however an entry stores it. */
export function digestMotion(movers: Iterable<Pick<Motion, 'id' | 'location' | 'angle'>>): string {
  const rows = Array.from(movers, ({ id, location, angle }) => [id, location.x, location.y, angle]);
  return hashValue(rows.sort((a, b) => a[0] - b[0]));
}
