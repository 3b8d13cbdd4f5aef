import type { Simulation } from '../../../../shared/simulation.ts';
import type { Scenario, TimedEntries, TimedEntry } from '../../harness/job.ts';
import { eachDesign } from '../designs.ts';

/**
 * Sets up the same benchmark for immutable records, plain objects and the ECS. Each version starts
 * a game and plays `scenario.prePlay` ticks without timing them. The `work` function then receives
 * the game, and returns the code to time.
 */
export function onEachDesign(
  work: (game: Simulation, scenario: Scenario) => TimedEntry,
): TimedEntries {
  return eachDesign((start) => (scenario: Scenario) => {
    const game = start(scenario.state);
    for (let tick = 0; tick < scenario.prePlay; tick++) game.step(scenario.inputs[0]);
    return work(game, scenario);
  });
}

export const entries = onEachDesign((game, { inputs }) => {
  let tick = 0;
  return { run: () => game.step(inputs[tick++ % inputs.length]), digest: () => game.hash() };
});
