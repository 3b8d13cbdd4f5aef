/** Finds which objects in the records world are new after a tick, and which are shared (`===`). */
import { idOf, KINDS, type ListName, type Thing } from '../../../records/kinds.ts';
import type { World } from '../../../records/world.ts';
import { POWER_UPS } from '../../../shared/kinds.ts';
import { objectFates, type RecordFate, recordFate } from '../../site/entity-views.ts';
import { EntityTracker, entityName, isRemoved, type TrackedEntity } from './entity-tracker.ts';
import type { Sample } from './sampled-entities.ts';

/** What the last tick did to an object. It is 'unknown' if there is no earlier tick. */
export type Status = RecordFate | 'unknown';

interface EntityObjects {
  readonly entity: TrackedEntity<Thing>;
  readonly list: ListName;
  /** The status of each object in the record, by its path, such as 'entity.location'. */
  readonly statuses: ReadonlyMap<string, Status>;
}

export interface Objects {
  readonly world: Status;
  readonly lists: ReadonlyMap<ListName, Status>;
  readonly columns: readonly EntityObjects[];
}

export class RecordsChanges {
  readonly tracker = new EntityTracker<Thing>();
  private world?: World;
  private before?: World;

  update(world: World, sample: Sample): void {
    [this.before, this.world] = [this.world, world];
    this.tracker.update(world, sample, (id) => findRecord(world, id), describe);
  }

  get objects(): Objects {
    const { before, world } = this;
    const statusOf = (old: unknown, now: unknown): Status =>
      old ? recordFate(old, now) : 'unknown';
    const columns = this.tracker.entities.map((entity): EntityObjects => {
      const { now } = entity;
      // `entity.before` is missing if the entity has only just joined the sample.
      const old = entity.before ?? (before && findRecord(before, entity.id));
      const override = isRemoved(entity) ? 'dropped' : before ? undefined : 'unknown';
      const statuses = objectFates(now, old).map(
        ([path, status]) => [path, override ?? status] as const,
      );
      return { entity, list: `${now.kind}s`, statuses: new Map(statuses) };
    });
    const lists = new Map(
      columns.map(({ list }) => [list, statusOf(before?.[list], world?.[list])]),
    );
    return { world: statusOf(before, world), lists, columns };
  }
}

/** Finds a record by its game id. Each list is sorted by id, so this is a binary search. */
export function findRecord(world: World, id: number): Thing | undefined {
  for (const name of Object.keys(KINDS) as ListName[]) {
    const list: readonly Thing[] = world[name];
    let [low, high] = [0, list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (idOf(list[middle]) < id) low = middle + 1;
      else high = middle;
    }
    if (list[low] && idOf(list[low]) === id) return list[low];
  }
  return undefined;
}

/** Describes what the last tick did to an entity, for the line of text under the picture. */
function describe(entity: TrackedEntity<Thing>): string[] {
  const { now, before } = entity;
  const name = entityName(entity);
  if (isRemoved(entity)) return [`${name} was removed`];
  if (!before) return entity.age === 0 ? [`${name} was created`] : [];
  const changes: string[] = [];
  if ('health' in now && 'health' in before && now.health !== before.health)
    changes.push(`health ${now.health}`);
  if (now.kind === 'player' && before.kind === 'player')
    for (const type of POWER_UPS)
      if (now.powerUps[type] > 0 !== before.powerUps[type] > 0)
        changes.push(`${type} ${now.powerUps[type]}`);
  return changes.length > 0 ? [`${name} was copied with ${changes.join(' and ')}`] : [];
}
