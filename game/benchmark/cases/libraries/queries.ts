/** The entities and queries of ../baselines/queries.ts, in the ECS libraries miniplex and koota. */
import { createQuery, createWorld, type Entity, trait } from 'koota';
import { World } from 'miniplex';
import type { Motion } from '../../../../shared/state.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { kindOf } from '../baselines/bodies.ts';
import { queriesEntry } from '../baselines/queries.ts';
import { Location, positionsIn, traitsOf, Velocity } from './koota.ts';

type Tagged = Motion & { [tag: `tag${number}`]: true };

export const entries: TimedEntries = {
  miniplex({ state }, count) {
    const world = new World<Tagged>();
    const tags = Array.from({ length: count }, (_, index) => `tag${index}` as const);
    const queries = tags.map((tag) => world.with('location', 'velocity', tag).connect());
    return queriesEntry<Tagged>(state, {
      spawn(motion) {
        const { id, angle, rotation } = motion;
        const [location, velocity] = [{ ...motion.location }, { ...motion.velocity }];
        const entity: Tagged = { id, location, velocity, angle, rotation };
        entity[tags[kindOf(motion, count)]] = true;
        return world.add(entity);
      },
      despawn(gone) {
        for (const entity of gone) world.remove(entity);
      },
      ids: () => queries.flatMap((query) => query.entities.map(({ id }) => id)),
    });
  },
  koota({ state }, count) {
    const world = createWorld();
    const tags = Array.from({ length: count }, () => trait());
    for (const tag of tags) world.query(Location, Velocity, tag);
    const nothing = createQuery(trait());
    return queriesEntry<Entity>(state, {
      spawn: (motion) => world.spawn(...traitsOf(motion), tags[kindOf(motion, count)]),
      despawn(gone) {
        for (const entity of gone) entity.destroy();
        // koota finishes removing entities only when a query runs.
        world.query(nothing);
      },
      ids: () => positionsIn(world).map(({ id }) => id),
    });
  },
};
