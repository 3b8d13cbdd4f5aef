import * as L from 'monocle-ts/lib/Lens.js';
import type { Thing } from '../../../../records/kinds.ts';
import { moveEntity } from '../../../../records/steps/move.ts';
import { overLists } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { movingRecords } from '../builds/move.ts';

// The lens is built once. The function that it applies is the game's own.
const entity = L.prop<Thing, 'entity'>('entity')(L.id<Thing>());
const move = L.modify(moveEntity)(entity) as <T extends Thing>(thing: T) => T;

export const entries: TimedEntries = {
  'monocle-ts': ({ state }) =>
    movingRecords(state, (world) => overLists(world, (_, list) => list.map(move))),
};
