/** Starts a build in a way that also exposes its world, which X-ray and the inspector read. */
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

export interface RunningBuild<Build extends BuildName = BuildName> {
  readonly sim: Simulation;
  readonly frame: Frame;
  /** Returns the build's own world object. Do not modify it. */
  world(): Worlds[Build];
}

/**
 * For each build, a function that starts it from a State. The State must already be valid, because
 * it is not checked here. The Frame is empty until the caller draws into it.
 */
export const START_BUILD: { readonly [Build in BuildName]: (state: State) => RunningBuild<Build> } =
  {
    records(state) {
      const sim = createSimulation(state);
      return { sim, frame: createFrame(), world: () => sim.snapshot() };
    },
    ecs(state) {
      const world = loadChecked(state);
      return { sim: simulationOf(world), frame: createFrame(), world: () => world };
    },
  };
