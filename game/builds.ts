import { createSimulation as ecs } from '../ecs/simulation.ts';
import { createSimulation as records } from '../records/simulation.ts';

/** Each takes a State, which it checks and neither keeps nor changes, and gives a Simulation. */
export const builds = { records, ecs } as const;

export type BuildName = keyof typeof builds;

export const BUILD_NAMES = ['records', 'ecs'] as const satisfies BuildName[];

export function otherBuild(name: BuildName): BuildName {
  return name === 'records' ? 'ecs' : 'records';
}
