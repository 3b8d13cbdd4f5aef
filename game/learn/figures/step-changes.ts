/** Runs part of an example tick in both builds, and finds how a step changed each entity. */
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
/** The entities are placed so that most steps change something in the first tick. */
const SCENE = sceneOf(
  [[140, 200, 2, 0], { kind: 'player', health: 3 }],
  [[440, 150, -2, 0, 0.1], { kind: 'rock', health: 1, size: 'large' }],
  [[350, 150, 50, 0], { kind: 'bullet', health: 1 }],
  [[160, 135, -12, 50], { kind: 'pickup', pickupType: 'shield' }],
  [[664, 70, 60, 0], { kind: 'saucer', health: 3, lifetime: 81, gunCooldown: 1 }],
);

interface StepResult {
  readonly world: records.World;
  /**
   * One table row for each entity: its name, how it changed in the records build and in the ECS
   * build, and the names of any changed components.
   */
  readonly changes: readonly (readonly string[])[];
  readonly buildsMatch: boolean;
}

type EntitiesById = Map<number, { record: Thing; row: Inspection | undefined }>;

/** Runs the first `count` steps, and returns the changes that the last one made. */
export function runSteps(count: number): StepResult {
  let world = records.load(SCENE);
  const ecsWorld = ecs.load(SCENE);
  let before = entitiesById(world, ecsWorld);
  for (const name of STEP_NAMES.slice(0, count)) {
    before = entitiesById(world, ecsWorld);
    world = records.STEPS[name](world, INPUT);
    ecs.STEPS[name](ecsWorld, INPUT);
  }
  const after = entitiesById(world, ecsWorld);
  const changes = [...new Map([...before, ...after])]
    .sort(([a], [b]) => a - b)
    .map(([id, { record }]) => [
      `${record.kind} ${id}`,
      recordFate(before.get(id)?.record, after.get(id)?.record),
      ...describeEcsChange(before.get(id)?.row, after.get(id)?.row),
    ]);
  const buildsMatch = hashState(records.save(world)) === hashState(ecs.save(ecsWorld));
  return { world, changes, buildsMatch };
}

/** Maps each game id to the entity's record and its components. */
function entitiesById(world: records.World, ecsWorld: ecs.World): EntitiesById {
  const entities: EntitiesById = new Map();
  eachList(world, (_, list) => {
    for (const record of list)
      entities.set(idOf(record), { record, row: inspectLive(ecsWorld, idOf(record)) });
  });
  return entities;
}

function describeEcsChange(before?: Inspection, after?: Inspection): string[] {
  if (!after) return [`removed from row ${before?.eid}`];
  if (!before) return [`added in row ${after.eid}`];
  const components = new Set(rowChange(before, after).changed.map((cell) => cell.split('.')[0]));
  return components.size > 0 ? ['changed', [...components].join(', ')] : ['unchanged'];
}
