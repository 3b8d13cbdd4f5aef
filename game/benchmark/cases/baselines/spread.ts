/** What most people would write: one spread for the thing and one for its Entity, for all kinds. */
import type { Thing } from '../../../../records/kinds.ts';
import { overLists } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { movingRecords } from '../builds/move.ts';

function move<T extends Thing>(thing: T): T {
  const { entity } = thing;
  const { location, velocity, angle, rotation } = entity;
  const moved = { x: location.x + velocity.x, y: location.y + velocity.y };
  return { ...thing, entity: { ...entity, location: moved, angle: angle + rotation } };
}

export const entries: TimedEntries = {
  spread: ({ state }) =>
    movingRecords(state, (world) => overLists(world, (_, list) => list.map(move))),
};
