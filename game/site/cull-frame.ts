/**
 * Culling saves time in a swarm, by leaving out of the `Frame` the entities that are off screen and
 * far from the ship.
 */
import type { Frame } from '../../shared/frame.ts';
import { towards } from '../../shared/maths/torus.ts';
import { length } from '../../shared/maths/vector.ts';
import type { Simulation } from '../../shared/simulation.ts';
import type { Vector } from '../../shared/state.ts';
import type { View } from '../../shared/view.ts';
import { SIGHT } from '../autopilot.ts';

/**
 * Entities this far outside the view are kept too, because the view moves with the ship. The ship
 * flies less than this in one tick.
 */
const MARGIN = 32;
const EMPTY_VIEW: View = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Fills `frame` with the entities that are near the ship or visible to the camera. The ship's new
 * position is not known yet, so this uses the previous one. If the ship has moved far, as in a
 * jump, `frame` is filled again.
 */
export function drawCulled(sim: Pick<Simulation, 'draw'>, frame: Frame, camera?: View): Frame {
  const before = shipIn(frame);
  sim.draw(frame, before ? viewAround(before, frame, camera) : (camera ?? EMPTY_VIEW));
  const after = shipIn(frame);
  if (!after || (before && length(towards(before, after, frame.field)) < MARGIN)) return frame;
  return sim.draw(frame, viewAround(after, frame, camera));
}

function shipIn({ ship, x, y }: Frame): Vector | null {
  return ship && { x: x[ship.row], y: y[ship.row] };
}

/**
 * Returns a rectangle around the ship that covers what the camera shows now, and what it will show
 * after it moves to the ship.
 */
function viewAround(
  ship: Vector,
  { field }: Frame,
  camera: View = { ...EMPTY_VIEW, ...ship },
): View {
  const middle = { x: camera.x + camera.width / 2, y: camera.y + camera.height / 2 };
  const offset = towards(ship, middle, field);
  const halfWidth = Math.max(SIGHT, Math.abs(offset.x) + camera.width / 2) + MARGIN;
  const halfHeight = Math.max(SIGHT, Math.abs(offset.y) + camera.height / 2) + MARGIN;
  return {
    x: ship.x - halfWidth,
    y: ship.y - halfHeight,
    width: 2 * halfWidth,
    height: 2 * halfHeight,
  };
}
