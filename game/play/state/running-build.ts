/** One build at work on the game, with a way to look at its real world. */
import { loadChecked } from '../../../ecs/save.ts';
import { simulationOf } from '../../../ecs/simulation.ts';
import type { World as EcsWorld } from '../../../ecs/world.ts';
import { createSimulation } from '../../../records/simulation.ts';
import type { World as RecordsWorld } from '../../../records/world.ts';
import { createFrame, type Frame } from '../../../shared/frame.ts';
import type { Simulation } from '../../../shared/simulation.ts';
import type { State } from '../../../shared/state.ts';
import type { BuildName } from '../../builds.ts';

interface Worlds {
  readonly records: RecordsWorld;
  readonly ecs: EcsWorld;
}

export interface Runner<Build extends BuildName = BuildName> {
  readonly sim: Simulation;
  readonly frame: Frame;
  /** Only for reading. */
  world(): Worlds[Build];
}

/** Each trusts its State, and leaves the frame empty. */
export const RUNNERS: { readonly [Build in BuildName]: (state: State) => Runner<Build> } = {
  records(state) {
    const sim = createSimulation(state);
    return { sim, frame: createFrame(), world: () => sim.snapshot() };
  },
  ecs(state) {
    const world = loadChecked(state);
    return { sim: simulationOf(world), frame: createFrame(), world: () => world };
  },
};
