import { hasComponent, query } from 'bitecs';
import { randomIndex } from '../../shared/maths/random.ts';
import { SAUCERS } from '../../shared/tuning.ts';
import { idOf } from '../read.ts';
import type { World } from '../world.ts';

/** Makes entities zigzag. At regular intervals, each chooses to fly up, down or level. */
export function patrol(world: World): void {
  const { Patrol, Velocity, Lifetime } = world.components;
  for (const eid of query(world, [Patrol, Velocity])) {
    const clock = hasComponent(world, eid, Lifetime) ? Lifetime.ticks[eid] : world.tick;
    if (clock % SAUCERS.ticksPerLeg !== 0) continue;
    const course = randomIndex(world, idOf(world, eid), 'course', 3) - 1;
    Velocity.y[eid] = course * Patrol.climb[eid];
  }
}
