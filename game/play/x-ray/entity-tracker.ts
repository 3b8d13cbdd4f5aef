/**
 * Follows the entities that X-ray shows, and notices when each is created or removed. `Data` is one
 * entity's data: a record, or a set of components.
 */
import type { KindName } from '../../../shared/kinds.ts';
import type { Shape } from '../../../shared/shape.ts';
import type { Progress } from '../../../shared/state.ts';
import type { Sample } from './sampled-entities.ts';

/** How long a created or removed entity is highlighted. One tick would be too short to see. */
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
   * `age` is the ticks since the entity was created, or Infinity if the tracker did not see that.
   * `removedFor` is the ticks since it was removed, or Infinity if it still exists.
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
   * The entities, from left to right. Bullets come and go often, so they are last, where they move
   * no other columns.
   */
  entities: readonly TrackedEntity<Data>[] = [];
  /**
   * The latest sentences to show under the picture, such as "rock 3 was removed". They cover
   * creation, removal, damage and power-ups, and ignore bullets.
   */
  lastEvents: { readonly tick: number; readonly items: readonly string[] } | null = null;
  private nextId = Infinity;

  /**
   * Call this after every tick. `read` returns an entity's data, or undefined if it no longer
   * exists. `describe` returns its sentences for `lastEvents`.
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
