import * as L from 'monocle-ts/lib/Lens.js';
import type { Thing } from '../../../../records/kinds.ts';
import { moveEntity } from '../../../../records/steps/move.ts';
import { overLists } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { recordsMoveEntry } from '../builds/move.ts';

// The lens is created only once, and applies the game's real `moveEntity`.
const entity = L.prop<Thing, 'entity'>('entity')(L.id<Thing>());
const move = L.modify(moveEntity)(entity) as <T extends Thing>(thing: T) => T;

export const entries: TimedEntries = {
  'monocle-ts': ({ state }) =>
    recordsMoveEntry(state, (world) => overLists(world, (_, list) => list.map(move))),
};
