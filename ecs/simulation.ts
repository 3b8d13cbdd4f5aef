import { hashParts } from '../shared/hash.ts';
import type { Simulation } from '../shared/simulation.ts';
import type { State } from '../shared/state.ts';
import { draw } from './draw.ts';
import { eachSaved, loadChecked, save } from './save.ts';
import { restore, type Snapshot, snapshot } from './snapshot.ts';
import { step } from './step.ts';
import type { World } from './world.ts';

export function createSimulation(checked: State): Simulation<Snapshot> {
  return simulationOf(loadChecked(checked));
}

/** Each tick modifies the world, so a snapshot has to copy the world's data. */
export function simulationOf(world: World): Simulation<Snapshot> {
  return {
    step: (input) => step(world, input),
    save: () => save(world),
    hash: () => hashParts(world, (add) => eachSaved(world, add)),
    draw: (frame, view) => draw(world, frame, view),
    snapshot: (spare) => snapshot(world, spare),
    restore: (earlier) => restore(world, earlier),
  };
}
