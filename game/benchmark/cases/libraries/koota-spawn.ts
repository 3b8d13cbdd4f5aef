import { createQuery, createWorld, trait } from 'koota';
import type { TimedEntries } from '../../harness/job.ts';
import { spawnEntry } from '../churn.ts';
import { movers, positionsIn, traitsOf } from './koota.ts';

const Health = trait({ points: 0 });
const Lifetime = trait({ ticks: 0 });
const Bullet = trait({ lastHit: 0, priorHit: 0 });
const Friend = trait();
const withHealth = createQuery(Health);

export const entries: TimedEntries = {
  koota({ state }) {
    const world = createWorld();
    for (const thing of state.entities) {
      const entity = world.spawn(...traitsOf(thing));
      if ('health' in thing) entity.add(Health({ points: thing.health }));
      if ('lifetime' in thing) entity.add(Lifetime({ ticks: thing.lifetime }));
    }
    // Give koota more queries to keep up to date, as a real game would.
    world.query(movers);
    for (const each of [Lifetime, Bullet, Friend]) world.query(each);
    return spawnEntry(state, {
      spawn(bullets) {
        for (const motion of bullets)
          world.spawn(...traitsOf(motion), Health, Lifetime, Bullet, Friend);
      },
      destroy() {
        world.query(withHealth).useStores(([{ points }], entities) => {
          for (let i = 0; i < entities.length; i++)
            if (points[entities[i].id()] <= 0) entities[i].destroy();
        });
        // koota finishes removing entities only when a query runs.
        world.query(Friend);
      },
      count: () => world.query(movers).length,
      all: () => positionsIn(world),
    });
  },
};
