import { commitRemovals, noCommit, query } from 'bitecs';
import * as ecs from '../../../../ecs/index.ts';
import { newBullet as newEcsBullet } from '../../../../ecs/kinds/bullet.ts';
import { restore, snapshot } from '../../../../ecs/snapshot.ts';
import { destroy as destroyEcs } from '../../../../ecs/steps/destroy.ts';
import { spawn } from '../../../../records/edit.ts';
import * as records from '../../../../records/index.ts';
import { newBullet } from '../../../../records/kinds/bullet.ts';
import { destroy } from '../../../../records/steps/destroy.ts';
import { population } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { spawnEntry } from '../churn.ts';

export const entries: TimedEntries = {
  records({ state }) {
    let world = records.load(state);
    return spawnEntry(state, {
      spawn(bullets) {
        world = spawn(
          world,
          bullets.map((motion) => newBullet(motion, 'player', 0)),
        );
      },
      destroy() {
        world = destroy(world);
      },
      count: () => population(world),
      all: () => records.save(world).entities,
    });
  },
  ecs({ state }) {
    const world = ecs.load(state);
    registerQueries(world);
    return spawnEntry(state, {
      spawn(bullets) {
        for (const motion of bullets) newEcsBullet(world, motion, 'player', 0);
      },
      destroy() {
        destroyEcs(world);
        // bitECS delays removing entities from its queries until the next query runs. Make it
        // remove them now, or it would reuse the eids and skip this cost.
        commitRemovals(world);
      },
      count: () => query(world, [world.components.Serial], noCommit).length,
      all: () => ecs.save(world).entities,
    });
  },
};

/** Plays one tick and undoes it, so that bitECS has the real game's queries to keep up to date. */
function registerQueries(world: ecs.World): void {
  const before = snapshot(world);
  ecs.step(world);
  restore(world, before);
}
