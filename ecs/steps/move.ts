import { query } from 'bitecs';
import type { World } from '../world.ts';

/** Moves every entity that has a Location, a Velocity and a Spin, whatever its kind. */
export function move(world: World): void {
  const { Location, Velocity, Spin } = world.components;
  const { x, y } = Location;
  const { x: vx, y: vy } = Velocity;
  const { angle, rotation } = Spin;
  const movers = query(world, [Location, Velocity, Spin]);
  for (let i = 0; i < movers.length; i++) {
    const eid = movers[i];
    x[eid] += vx[eid];
    y[eid] += vy[eid];
    angle[eid] += rotation[eid];
  }
}
