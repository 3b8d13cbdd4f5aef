/** Draws only as much of a swarm as the camera, the autopilot and the sound will look at. */
import type { Frame } from '../../shared/frame.ts';
import { towards } from '../../shared/maths/torus.ts';
import { length } from '../../shared/maths/vector.ts';
import type { Simulation } from '../../shared/simulation.ts';
import type { Vector } from '../../shared/state.ts';
import type { View } from '../../shared/view.ts';
import { SIGHT } from '../autopilot.ts';

/** More than a ship flies in a tick. */
const SLACK = 32;
const NOTHING: View = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Fills the frame with what is around the ship, and in the `camera`'s view. Where the ship is comes
 * from the frame itself, so after a jump or a rewind it takes a second try.
 */
export function drawNear(sim: Pick<Simulation, 'draw'>, frame: Frame, camera?: View): Frame {
  const before = shipIn(frame);
  sim.draw(frame, before ? around(before, frame, camera) : (camera ?? NOTHING));
  const after = shipIn(frame);
  if (!after || (before && length(towards(before, after, frame.field)) < SLACK)) return frame;
  return sim.draw(frame, around(after, frame, camera));
}

function shipIn({ ship, x, y }: Frame): Vector | null {
  return ship && { x: x[ship.row], y: y[ship.row] };
}

/** Centred on the ship, so that it holds the camera's view both now and once that has caught up. */
function around(ship: Vector, { field }: Frame, camera: View = { ...NOTHING, ...ship }): View {
  const middle = { x: camera.x + camera.width / 2, y: camera.y + camera.height / 2 };
  const off = towards(ship, middle, field);
  const across = Math.max(SIGHT, Math.abs(off.x) + camera.width / 2) + SLACK;
  const down = Math.max(SIGHT, Math.abs(off.y) + camera.height / 2) + SLACK;
  return { x: ship.x - across, y: ship.y - down, width: 2 * across, height: 2 * down };
}
