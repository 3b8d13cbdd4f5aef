/** Who is who in a table of shapes. It may be a student's, where ids differ and kinds are new. */
import type { Shape } from '../shape.ts';
import { SHIP_SHAPE } from '../shapes.ts';

/** Under a shield, the ship's shape is the bubble. The hull is the one that can be damaged. */
export function hullOf(shapes: readonly Shape[]): Shape {
  return shapes.find(({ kind, health }) => kind === 'player' && health > 0) ?? SHIP_SHAPE;
}
