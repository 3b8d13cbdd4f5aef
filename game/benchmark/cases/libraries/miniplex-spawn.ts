import { World } from 'miniplex';
import type { Motion } from '../../../../shared/state.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { churning } from '../churn.ts';

type Thing = Motion & { health?: number; lifetime?: number; owner?: string; size?: string };

export const entries: TimedEntries = {
  miniplex({ state }) {
    const world = new World<Thing>(structuredClone(state.entities));
    const withHealth = world.with('health');
    // Like the game, it has other queries to keep up.
    for (const name of ['location', 'lifetime', 'owner', 'size'] as const)
      world.with(name).connect();
    return churning(state, {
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
      // As its README advises: for...of goes backwards, so it is safe to remove on the way.
      destroy() {
        for (const thing of withHealth) if (thing.health <= 0) world.remove(thing);
      },
      count: () => world.size,
      all: () => world,
    });
  },
};
