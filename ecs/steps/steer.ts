import { query } from 'bitecs';
import type { Input } from '../../shared/input.ts';
import { polar } from '../../shared/maths/trig.ts';
import { add, length, scale } from '../../shared/maths/vector.ts';
import { SHIP } from '../../shared/tuning.ts';
import type { World } from '../world.ts';

/** Turns and accelerates the ship. Then applies drag, and limits the ship to its top speed. */
export function steer(world: World, input: Input): void {
  const { Pilot, Velocity, Spin } = world.components;
  for (const eid of query(world, [Pilot, Velocity, Spin])) {
    const push = polar(Spin.angle[eid], input.thrust ? SHIP.thrust : 0);
    const velocity = scale(add({ x: Velocity.x[eid], y: Velocity.y[eid] }, push), SHIP.drag);
    const excess = Math.max(1, length(velocity) / SHIP.topSpeed);
    const turn = (input.right ? 1 : 0) - (input.left ? 1 : 0);
    Velocity.x[eid] = velocity.x * (1 / excess);
    Velocity.y[eid] = velocity.y * (1 / excess);
    Spin.rotation[eid] = turn * SHIP.turnSpeed;
    Pilot.thrusting[eid] = input.thrust ? 1 : 0;
  }
}
