import { type EntityId, query, removeComponent, removeEntity } from 'bitecs';
import { powerUps } from '../components.ts';
import type { World } from '../world.ts';

/** Counts down every timer, and removes the effects and entities whose time has run out. */
export function age(world: World): void {
  const { Gun, Pilot, Lifetime, Grace } = world.components;
  for (const eid of query(world, [Gun])) countDown(Gun.cooldown, eid);
  for (const eid of query(world, [Pilot])) countDown(Pilot.jumpCooldown, eid);

  // Removing inside these loops is safe, because a removed entity stays in a query's result until
  // the next call to `query`.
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
