import type { Simulation } from '../../../../shared/simulation.ts';
import type { TimedEntry } from '../../harness/job.ts';
import { onEachDesign } from './tick.ts';

/** Goes to and fro between two moments that are ten ticks apart. */
function swapping(game: Simulation): TimedEntry {
  let there = game.snapshot();
  let spare = game.snapshot();
  for (let tick = 0; tick < 10; tick++) game.step();
  function run(): void {
    const here = game.snapshot(spare);
    game.restore(there);
    spare = there;
    there = here;
  }
  return {
    run,
    digest() {
      const first = game.hash();
      run();
      return first + game.hash();
    },
  };
}

export const entries = onEachDesign(swapping);
