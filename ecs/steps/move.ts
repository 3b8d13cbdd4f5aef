import { query } from 'bitecs';
import type { World } from '../world.ts';

/** Moves every entity that has a Location, a Velocity and a Spin, whatever its kind. */
export function move(world: World): void {
  const { Location, Velocity, Spin } = world.components;
  for (const eid of query(world, [Location, Velocity, Spin])) {
    Location.x[eid] += Velocity.x[eid];
    Location.y[eid] += Velocity.y[eid];
    Spin.angle[eid] += Spin.rotation[eid];
  }
}
