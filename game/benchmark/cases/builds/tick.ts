import type { Simulation } from '../../../../shared/simulation.ts';
import type { Scenario, TimedEntries, TimedEntry } from '../../harness/job.ts';
import { eachDesign } from '../designs.ts';

/**
 * Returns an entry for each design. The entry plays `scenario.prePlay` ticks untimed, and then
 * passes the game to `work`, which returns the code to time.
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
