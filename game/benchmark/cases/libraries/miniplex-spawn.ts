import { World } from 'miniplex';
import type { Motion } from '../../../../shared/state.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { spawnEntry } from '../churn.ts';

type Thing = Motion & { health?: number; lifetime?: number; owner?: string; size?: string };

export const entries: TimedEntries = {
  miniplex({ state }) {
    const world = new World<Thing>(structuredClone(state.entities));
    const withHealth = world.with('health');
    // Give miniplex more queries to keep up to date, as a real game would.
    for (const name of ['location', 'lifetime', 'owner', 'size'] as const)
      world.with(name).connect();
    return spawnEntry(state, {
      spawn(bullets) {
        for (const { id, location, velocity, angle, rotation } of bullets)
          world.add({
            id,
            location,
            velocity,
            angle,
            rotation,
            health: 0,
            lifetime: 1,
            owner: 'player',
          });
      },
      // Removing inside the loop is safe. The miniplex README says that a query goes from its last
      // entity to its first.
      destroy() {
        for (const thing of withHealth) if (thing.health <= 0) world.remove(thing);
      },
      count: () => world.size,
      all: () => world,
    });
  },
};
