import type { Simulation } from '../../../../shared/simulation.ts';
import type { TimedEntry } from '../../harness/job.ts';
import { onEachDesign } from './tick.ts';

/** Each operation takes one snapshot and restores another. The two are ten ticks apart. */
function snapshotEntry(game: Simulation): TimedEntry {
  let other = game.snapshot();
  let spare = game.snapshot();
  for (let tick = 0; tick < 10; tick++) game.step();
  function run(): void {
    const current = game.snapshot(spare);
    game.restore(other);
    spare = other;
    other = current;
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

export const entries = onEachDesign(snapshotEntry);
