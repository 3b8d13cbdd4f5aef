import { mutableGame } from '../../../plain-objects/game.ts';
import type { Simulation } from '../../../shared/simulation.ts';
import type { State } from '../../../shared/state.ts';
import { builds } from '../../builds.ts';
import type { Design } from '../catalogue.ts';

/**
 * Calls the `entry` function three times: for immutable records, plain objects and the ECS. Each
 * call receives the function that starts that version of the game.
 */
export function eachDesign<T>(
  entry: (start: (state: State) => Simulation) => T,
): Record<Design, T> {
  return { records: entry(builds.records), mutable: entry(mutableGame), ecs: entry(builds.ecs) };
}
