import { hashState } from '../shared/hash.ts';
import type { Simulation } from '../shared/simulation.ts';
import type { State } from '../shared/state.ts';
import { draw } from './draw.ts';
import { loadChecked, save } from './save.ts';
import { step } from './step.ts';
import type { World } from './world.ts';

/**
 * Keeps the current world in a variable. A world is never modified, so a snapshot is the world
 * itself, and nothing is copied.
 */
export function createSimulation(checked: State): Simulation<World> {
  let world = loadChecked(checked);
  return {
    step(input) {
      world = step(world, input);
    },
    save: () => save(world),
    hash: () => hashState(save(world)),
    draw: (frame, view) => draw(world, frame, view),
    snapshot: () => world,
    restore(snapshot) {
      world = snapshot;
    },
  };
}
