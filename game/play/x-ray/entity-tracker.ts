/**
 * Keeps track of the entities that the X-ray panel shows, and notices when each is created or
 * removed. The type parameter `Data` is the type of one entity's data: a record, or a set of ECS
 * components.
 */
import type { KindName } from '../../../shared/kinds.ts';
import type { Shape } from '../../../shared/shape.ts';
import type { Progress } from '../../../shared/state.ts';
import type { Sample } from './sampled-entities.ts';

/**
 * The number of ticks for which an entity is highlighted after it is created or removed. A
 * highlight of one tick would be too short to see.
 */
export const HIGHLIGHT_TICKS = 45;
const BULLET_HIGHLIGHT_TICKS = 12;

const KIND_ORDER: readonly KindName[] = ['player', 'rock', 'saucer', 'pickup', 'bullet'];

export interface TrackedEntity<Data> {
  readonly id: number;
  readonly shape: Shape;
  /** The entity's current data, or its last data if it has been removed. */
  readonly now: Data;
  /** The entity's data one tick earlier. It is missing if the entity was not being tracked then. */
  readonly before?: Data;
  /**
   * `age` is the number of ticks since the entity was created, or Infinity if the tracker did not
   * see its creation. `removedFor` is the number of ticks since the entity was removed, or Infinity
   * if it still exists.
   */
  readonly age: number;
  readonly removedFor: number;
}

export function isRemoved({ removedFor }: TrackedEntity<unknown>): boolean {
  return removedFor < Infinity;
}

export function highlightTicks({ shape }: TrackedEntity<unknown>): number {
  return shape.kind === 'bullet' ? BULLET_HIGHLIGHT_TICKS : HIGHLIGHT_TICKS;
}

export function entityName({ id, shape: { kind } }: { id: number; shape: Shape }): string {
  return kind === 'player' ? 'ship' : `${kind} ${id}`;
}

export class EntityTracker<Data> {
  /**
   * The entities, in the order in which the X-ray panel shows them from left to right. Bullets come
   * last, because they appear and disappear often. If other entities came after the bullets, their
   * columns would keep moving.
   */
  entities: readonly TrackedEntity<Data>[] = [];
  /**
   * The most recent events to show under the picture, and the tick in which they happened. An event
   * is a sentence such as "rock 3 was removed". Events cover creation, removal, damage and
   * power-ups. Bullets are ignored.
   */
  lastEvents: { readonly tick: number; readonly items: readonly string[] } | null = null;
  private nextId = Infinity;

  /**
   * Call this method after every tick. The `read` function returns an entity's data, or undefined
   * if the entity no longer exists. The `describe` function returns the sentences for `lastEvents`.
   */
  update(
    { tick, nextId }: Readonly<Progress>,
    { shapes }: Sample,
    read: (id: number, last?: Data) => Data | undefined,
    describe: (entity: TrackedEntity<Data>) => string[],
  ): void {
    const next: TrackedEntity<Data>[] = [];
    for (const last of this.entities) {
      const now = isRemoved(last) ? undefined : read(last.id, last.now);
      const removedFor = isRemoved(last) ? last.removedFor + 1 : 0;
      if (!now && removedFor < highlightTicks(last)) next.push({ ...last, removedFor });
      if (now && shapes.has(last.id))
        next.push({ ...last, now, before: last.now, age: last.age + 1 });
    }
    const known = new Set(next.map(({ id }) => id));
    for (const [id, shape] of shapes) {
      const now = known.has(id) ? undefined : read(id);
      const age = id >= this.nextId ? 0 : Infinity;
      if (now) next.push({ id, shape, now, age, removedFor: Infinity });
    }
    this.entities = next.sort((a, b) => rank(a) - rank(b) || a.id - b.id);
    this.nextId = nextId;

    const isEvent = ({ shape, removedFor }: TrackedEntity<Data>): boolean =>
      shape.kind !== 'bullet' && (removedFor === 0 || removedFor === Infinity);
    const items = next.filter(isEvent).flatMap(describe);
    if (items.length > 0) this.lastEvents = { tick, items };
  }
}

function rank({ shape: { kind } }: TrackedEntity<unknown>): number {
  return KIND_ORDER.indexOf(kind);
}
