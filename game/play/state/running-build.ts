/** Starts a build, and exposes its world for X-ray and the inspector to read. */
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
  /** Returns the real world, not a copy. Do not modify it. */
  world(): Worlds[Build];
}

/**
 * The caller must validate the State first. The returned `frame` is empty until the caller passes
 * it to `sim.draw`.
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
