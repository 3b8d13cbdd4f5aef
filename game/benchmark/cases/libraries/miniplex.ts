import { World } from 'miniplex';
import type { Motion } from '../../../../shared/state.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { digestMotion, motionsOf } from '../motion.ts';

export const entries: TimedEntries = {
  // Create the query once and loop over it with for...of, as the miniplex README recommends.
  miniplex({ state }) {
    const world = new World<Motion>(motionsOf(state));
    const movers = world.with('location', 'velocity', 'angle', 'rotation');
    return {
      run() {
        for (const thing of movers) {
          thing.location.x += thing.velocity.x;
          thing.location.y += thing.velocity.y;
          thing.angle += thing.rotation;
        }
      },
      digest: () => digestMotion(world),
    };
  },
};
