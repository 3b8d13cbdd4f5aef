import * as ecs from '../../../../ecs/index.ts';
import { findContacts as findEcsContacts } from '../../../../ecs/steps/contacts.ts';
import { wrap as wrapEcs } from '../../../../ecs/steps/wrap.ts';
import { load } from '../../../../records/save.ts';
import { findContacts } from '../../../../records/steps/contacts.ts';
import { moveAll } from '../../../../records/steps/move.ts';
import { wrap } from '../../../../records/steps/wrap.ts';
import type { Contact } from '../../../../shared/contact.ts';
import { hashValue } from '../../../../shared/hash.ts';
import type { TimedEntries, TimedEntry } from '../../harness/job.ts';

function collisionsEntry(find: () => Contact<unknown, unknown>[]): TimedEntry {
  let found: Contact<unknown, unknown>[] = [];
  let total = 0;
  return {
    run() {
      found = find();
      total += found.length;
    },
    digest: () =>
      hashValue([total, found.map(({ strikerId, targetId, time }) => [strikerId, targetId, time])]),
  };
}

// In a save, every collision has already been handled. Move the entities once before timing starts,
// so that there are new collisions to find.
export const entries: TimedEntries = {
  records({ state }) {
    const world = wrap(moveAll(load(state)));
    return collisionsEntry(() => findContacts(world));
  },
  ecs({ state }) {
    const world = ecs.load(state);
    ecs.move(world);
    wrapEcs(world);
    return collisionsEntry(() => findEcsContacts(world));
  },
};
