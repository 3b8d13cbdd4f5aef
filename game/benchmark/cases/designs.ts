import { mutableGame } from '../../../plain-objects/game.ts';
import type { Simulation } from '../../../shared/simulation.ts';
import type { State } from '../../../shared/state.ts';
import { builds } from '../../builds.ts';
import type { Design } from '../catalogue.ts';

/**
 * Makes an entry for each design, by passing `entry` the function that starts that design's game.
 */
export function eachDesign<T>(
  entry: (start: (state: State) => Simulation) => T,
): Record<Design, T> {
  return { records: entry(builds.records), mutable: entry(mutableGame), ecs: entry(builds.ecs) };
}
