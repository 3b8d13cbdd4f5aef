import { type EntityId, query, removeComponent, removeEntity } from 'bitecs';
import { powerUps } from '../components.ts';
import type { World } from '../world.ts';

/**
 * Subtracts 1 from every timer. Removes each entity and power-up whose timer has reached 0. Also
 * ends the ship's grace period (a short protection from collisions) when that timer reaches 0.
 */
export function age(world: World): void {
  const { Gun, Pilot, Lifetime, Grace } = world.components;
  for (const eid of query(world, [Gun])) countDown(Gun.cooldown, eid);
  for (const eid of query(world, [Pilot])) countDown(Pilot.jumpCooldown, eid);

  // It is safe to remove entities and components inside these loops, because bitECS does not update
  // a query's result list until the next call to `query`.
  for (const effect of [Grace, ...Object.values(powerUps(world.components))]) {
    for (const eid of query(world, [effect])) {
      if (countDown(effect.ticks, eid) === 0) removeComponent(world, eid, effect);
    }
  }
  for (const eid of query(world, [Lifetime])) {
    if (countDown(Lifetime.ticks, eid) === 0) removeEntity(world, eid);
  }
}

function countDown(timer: Float64Array, eid: EntityId): number {
  timer[eid] = Math.max(0, timer[eid] - 1);
  return timer[eid];
}
