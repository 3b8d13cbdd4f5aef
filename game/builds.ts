import { createSimulation as ecs } from '../ecs/simulation.ts';
import { createSimulation as records } from '../records/simulation.ts';
import { checkState } from '../shared/formats/state-schema.ts';
import type { State } from '../shared/state.ts';

/** Each build's function validates a State, and starts a game from a copy of it. */
export const builds = {
  records: (state: State): ReturnType<typeof records> => records(checkState(state)),
  ecs: (state: State): ReturnType<typeof ecs> => ecs(checkState(state)),
} as const;

/** @deprecated Use `builds`, which validates the State. A student's saved work may import this. */
export const trustingBuilds = { records, ecs } as const;

export type BuildName = keyof typeof builds;

export const BUILD_NAMES = ['records', 'ecs'] as const satisfies BuildName[];

export function otherBuild(name: BuildName): BuildName {
  return name === 'records' ? 'ecs' : 'records';
}
