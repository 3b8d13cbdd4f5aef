/** Plays the first steps of one busy tick in both builds, and finds what the last of them did. */
import * as ecs from '../../../ecs/index.ts';
import { type Inspection, inspectLive } from '../../../ecs/inspect.ts';
import * as records from '../../../records/index.ts';
import { idOf, type Thing } from '../../../records/kinds.ts';
import { eachList } from '../../../records/world.ts';
import { hashState } from '../../../shared/hash.ts';
import { recordFate, rowChange } from '../../site/entity-views.ts';
import { sceneOf } from './scenes.ts';

export const STEP_NAMES = Object.keys(records.STEPS);

const INPUT = { thrust: true, fire: true };
const SCENE = sceneOf(
  [[140, 200, 2, 0], { kind: 'player', health: 3 }],
  [[440, 150, -2, 0, 0.1], { kind: 'rock', health: 1, size: 'large' }],
  [[350, 150, 50, 0], { kind: 'bullet', health: 1 }],
  [[160, 135, -12, 50], { kind: 'pickup', pickupType: 'shield' }],
  [[664, 70, 60, 0], { kind: 'saucer', health: 3, lifetime: 81, gunCooldown: 1 }],
);

export interface Trace {
  readonly world: records.World;
  /** For each thing: its name, what records did with it, and what ecs did. */
  readonly fates: readonly (readonly string[])[];
  readonly areEqual: boolean;
}

interface Held {
  readonly record: Thing;
  readonly row: Inspection | undefined;
}

export function traceTo(count: number): Trace {
  let world = records.load(SCENE);
  const store = ecs.load(SCENE);
  let old = thingsOf(world, store);
  for (const name of STEP_NAMES.slice(0, count)) {
    old = thingsOf(world, store);
    world = records.STEPS[name](world, INPUT);
    ecs.STEPS[name](store, INPUT);
  }
  const now = thingsOf(world, store);
  const fates = [...new Map([...old, ...now])]
    .sort(([a], [b]) => a - b)
    .map(([id, { record }]) => [
      `${record.kind} ${id}`,
      recordFate(old.get(id)?.record, now.get(id)?.record),
      rowFate(old.get(id)?.row, now.get(id)?.row),
    ]);
  return { world, fates, areEqual: hashState(records.save(world)) === hashState(ecs.save(store)) };
}

/** By id, each thing as both builds hold it. */
function thingsOf(world: records.World, store: ecs.World): Map<number, Held> {
  const things = new Map<number, Held>();
  eachList(world, (_, list) => {
    for (const record of list)
      things.set(idOf(record), { record, row: inspectLive(store, idOf(record)) });
  });
  return things;
}

function rowFate(old?: Inspection, now?: Inspection): string {
  if (!now) return `row ${old?.eid} freed`;
  if (!old) return `row ${now.eid} taken`;
  const components = new Set(rowChange(old, now).changed.map((cell) => cell.split('.')[0]));
  return components.size > 0 ? `wrote ${[...components].join(', ')}` : 'left alone';
}
