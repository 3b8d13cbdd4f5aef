import type { World } from '../world.ts';

/** Counts the tick, and forgets the last tick's events. */
export function begin(world: World): World {
  return { ...world, tick: world.tick + 1, events: [] };
}
