/** Moves immutable records without lenses. One function copies every kind with object spread. */
import type { Thing } from '../../../../records/kinds.ts';
import { overLists } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { recordsMoveEntry } from '../builds/move.ts';

function move<T extends Thing>(thing: T): T {
  const { entity } = thing;
  const { location, velocity, angle, rotation } = entity;
  const moved = { x: location.x + velocity.x, y: location.y + velocity.y };
  return { ...thing, entity: { ...entity, location: moved, angle: angle + rotation } };
}

export const entries: TimedEntries = {
  spread: ({ state }) =>
    recordsMoveEntry(state, (world) => overLists(world, (_, list) => list.map(move))),
};
