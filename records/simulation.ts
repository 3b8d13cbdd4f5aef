import { hashState } from '../shared/hash.ts';
import type { Simulation } from '../shared/simulation.ts';
import type { State } from '../shared/state.ts';
import { draw } from './draw.ts';
import { loadChecked, save } from './save.ts';
import { step } from './step.ts';
import type { World } from './world.ts';

/**
 * Returns a `Simulation` object that runs the immutable-records version of the game. The ECS
 * version has the same interface. Each tick assigns a new world to the variable `world`. A world is
 * never modified, so taking a snapshot copies nothing: it just returns the current world.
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
