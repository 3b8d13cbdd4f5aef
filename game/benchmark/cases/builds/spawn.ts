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
import { churning } from '../churn.ts';

export const entries: TimedEntries = {
  records({ state }) {
    let world = records.load(state);
    return churning(state, {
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
    return churning(state, {
      spawn(bullets) {
        for (const motion of bullets) newEcsBullet(world, motion, 'player', 0);
      },
      destroy() {
        destroyEcs(world);
        // In the game, the next query does this. Left undone, it is cancelled when the eid is reused.
        commitRemovals(world);
      },
      count: () => query(world, [world.components.Serial], noCommit).length,
      all: () => ecs.save(world).entities,
    });
  },
};

/** Every change has to keep the game's queries up. A tick registers them, and is then undone. */
function registerQueries(world: ecs.World): void {
  const before = snapshot(world);
  ecs.step(world);
  restore(world, before);
}
