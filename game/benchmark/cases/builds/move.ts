import * as ecs from '../../../../ecs/index.ts';
import * as mutable from '../../../../plain-objects/save.ts';
import { move as moveInPlace } from '../../../../plain-objects/steps.ts';
import { load, save } from '../../../../records/save.ts';
import { moveAll } from '../../../../records/steps/move.ts';
import type { World } from '../../../../records/world.ts';
import type { State } from '../../../../shared/state.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';
import { digestMotion } from '../motion.ts';

/** Times the given `move` function on a world of the records build. */
export function recordsMoveEntry(state: State, move: (world: World) => World): TimedEntry {
  let world = load(state);
  return {
    run() {
      world = move(world);
    },
    digest: () => digestMotion(save(world).entities),
  };
}

export const entries: TimedEntries = {
  records: ({ state }) => recordsMoveEntry(state, moveAll),
  mutable({ state }) {
    const world = mutable.load(state);
    return {
      run: () => moveInPlace(world),
      digest: () => digestMotion(mutable.save(world).entities),
    };
  },
  ecs({ state }) {
    const world = ecs.load(state);
    return { run: () => ecs.move(world), digest: () => digestMotion(ecs.save(world).entities) };
  },
};
