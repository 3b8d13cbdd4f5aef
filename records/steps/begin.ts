import type { World } from '../world.ts';

/** Starts a tick. Events last for only one tick. */
export function begin(world: World): World {
  return { ...world, tick: world.tick + 1, events: [] };
}
