import { keepQueriesInSlotOrder } from '../internals.ts';
import type { World } from '../world.ts';

/** Starts a tick. Events last for only one tick. */
export function begin(world: World): void {
  world.tick++;
  world.events = [];
  keepQueriesInSlotOrder(world);
}
