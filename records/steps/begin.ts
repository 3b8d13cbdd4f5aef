import type { World } from '../world.ts';

/** Starts a tick: adds 1 to the tick counter, and clears the events of the previous tick. */
export function begin(world: World): World {
  return { ...world, tick: world.tick + 1, events: [] };
}
