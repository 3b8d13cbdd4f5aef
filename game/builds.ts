import { createSimulation as ecs } from '../ecs/simulation.ts';
import { createSimulation as records } from '../records/simulation.ts';
import { checkState } from '../shared/formats/state-schema.ts';
import type { State } from '../shared/state.ts';

/**
 * One function for each version of the game: immutable records and ECS. Each function validates a
 * saved State, and starts a running game from a copy of it.
 */
export const builds = {
  records: (state: State): ReturnType<typeof records> => records(checkState(state)),
  ecs: (state: State): ReturnType<typeof ecs> => ecs(checkState(state)),
} as const;

/**
 * Functions that start a game from a State without validating it (the functions in `builds` do
 * validate). In a very large game, validating takes longer than loading. Use these functions only
 * for a State that the game has just created or validated.
 */
export const trustingBuilds = { records, ecs } as const;

export type BuildName = keyof typeof builds;

export const BUILD_NAMES = ['records', 'ecs'] as const satisfies BuildName[];

export function otherBuild(name: BuildName): BuildName {
  return name === 'records' ? 'ecs' : 'records';
}
