/** What a tick of records did: the objects that it made anew, and those that it shares. */
import { idOf, KINDS, type ListName, type Thing } from '../../../records/kinds.ts';
import type { World } from '../../../records/world.ts';
import { POWER_UPS } from '../../../shared/kinds.ts';
import { objectFates, type RecordFate, recordFate } from '../../site/entity-views.ts';
import { isGone, nameOf, Watch, type Watched } from './entity-tracker.ts';
import type { Sample } from './sampled-entities.ts';

/** Unknown until there is a tick before to compare with. */
export type Fate = RecordFate | 'unknown';

export interface ObjectsOf {
  readonly entity: Watched<Thing>;
  readonly list: ListName;
  /** By path within the record. */
  readonly fates: ReadonlyMap<string, Fate>;
}

export interface Objects {
  readonly world: Fate;
  readonly lists: ReadonlyMap<ListName, Fate>;
  readonly things: readonly ObjectsOf[];
  /** Of all those above. */
  readonly made: number;
  readonly shared: number;
}

export class ObjectWatch {
  readonly watch = new Watch(describe);
  private world?: World;
  private before?: World;

  look(world: World, sample: Sample): void {
    [this.before, this.world] = [this.world, world];
    this.watch.look(world, sample, (id) => findThing(world, id));
  }

  get objects(): Objects {
    const { before, world } = this;
    const fateOf = (old: unknown, now: unknown): Fate => (old ? recordFate(old, now) : 'unknown');
    const things = this.watch.entities.map((entity): ObjectsOf => {
      const { now } = entity;
      // A thing that has just come into the sample was not watched, but the old world still has it.
      const old = entity.before ?? (before && findThing(before, entity.id));
      const override = isGone(entity) ? 'dropped' : before ? undefined : 'unknown';
      const fates = objectFates(now, old).map(([path, fate]) => [path, override ?? fate] as const);
      return { entity, list: `${now.kind}s`, fates: new Map(fates) };
    });
    const lists = new Map(things.map(({ list }) => [list, fateOf(before?.[list], world?.[list])]));
    const top = fateOf(before, world);
    const all = [top, ...lists.values(), ...things.flatMap(({ fates }) => [...fates.values()])];
    const count = (...wanted: Fate[]): number => all.filter((fate) => wanted.includes(fate)).length;
    return { world: top, lists, things, made: count('new', 'copied'), shared: count('shared') };
  }
}

/** Every list is in order of id, so even a swarm's are searched in a few steps. */
export function findThing(world: World, id: number): Thing | undefined {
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

function describe(entity: Watched<Thing>): string[] {
  const { now, before } = entity;
  const name = nameOf(entity);
  if (isGone(entity)) return [`${name} dropped`];
  if (!before) return entity.age === 0 ? [`${name} made`] : [];
  const changes: string[] = [];
  if ('health' in now && 'health' in before && now.health !== before.health)
    changes.push(`health ${now.health}`);
  if (now.kind === 'player' && before.kind === 'player')
    for (const type of POWER_UPS)
      if (now.powerUps[type] > 0 !== before.powerUps[type] > 0)
        changes.push(`${type} ${now.powerUps[type]}`);
  return changes.length > 0 ? [`${name} copied, with ${changes.join(' and ')}`] : [];
}
