import { type EntityId, query, removeComponent, removeEntity } from 'bitecs';
import { powerUps } from '../components.ts';
import type { World } from '../world.ts';

/** Every timer runs down by a tick, and whatever has outlived its lifetime goes. */
export function age(world: World): void {
  const { Gun, Pilot, Lifetime, Grace } = world.components;
  for (const eid of query(world, [Gun])) countDown(Gun.cooldown, eid);
  for (const eid of query(world, [Pilot])) countDown(Pilot.jumpCooldown, eid);

  // Removing is safe in these loops: a query's list keeps its members until the next query.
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
