/** Culling: in a large swarm, copies only the entities near the ship or the camera into a Frame. */
import type { Frame } from '../../shared/frame.ts';
import { towards } from '../../shared/maths/torus.ts';
import { length } from '../../shared/maths/vector.ts';
import type { Simulation } from '../../shared/simulation.ts';
import type { Vector } from '../../shared/state.ts';
import type { View } from '../../shared/view.ts';
import { SIGHT } from '../autopilot.ts';

/** Extra space around the view, in field units. The ship moves less than this in one tick. */
const MARGIN = 32;
const EMPTY_VIEW: View = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Fills `frame` with the entities that are near the ship or in the camera's view. The ship's
 * position is read from the previous frame. If the ship has moved far since then, as it does after
 * a jump or a rewind, the frame is filled a second time.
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
 * Returns a view that is centred on the ship. It covers what the camera shows now, and also what
 * the camera will show after it has moved to follow the ship.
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
