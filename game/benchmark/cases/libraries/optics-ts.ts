import * as O from 'optics-ts';
import type { Thing } from '../../../../records/kinds.ts';
import { moveEntity } from '../../../../records/steps/move.ts';
import { overLists } from '../../../../records/world.ts';
import type { TimedEntries } from '../../harness/job.ts';
import { recordsMoveEntry } from '../builds/move.ts';

// The lens is created only once, and applies the game's real `moveEntity`.
const move = O.modify(O.optic<Thing>().prop('entity'))(moveEntity) as <T extends Thing>(
  thing: T,
) => T;

export const entries: TimedEntries = {
  'optics-ts': ({ state }) =>
    recordsMoveEntry(state, (world) => overLists(world, (_, list) => list.map(move))),
};
