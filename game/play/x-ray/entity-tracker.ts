/** Follows the sampled entities through one build's memory, from each tick to the next. */
import type { KindName } from '../../../shared/kinds.ts';
import type { Shape } from '../../../shared/shape.ts';
import type { Progress } from '../../../shared/state.ts';
import type { Sample } from './sampled-entities.ts';

/** What happens in one tick is too quick to see, so its mark stays for this many. */
export const LINGER = 45;
const BULLETS_LINGER = 12;

const ORDER: readonly KindName[] = ['player', 'rock', 'saucer', 'pickup', 'bullet'];

export interface Watched<Reading> {
  readonly id: number;
  readonly shape: Shape;
  /** How the build holds it or, if it has gone, how it last did. */
  readonly now: Reading;
  /** A tick earlier, if it was being watched then. */
  readonly before?: Reading;
  /** Ticks since it was made, and since it went. Infinity if that was not seen. */
  readonly age: number;
  readonly goneFor: number;
}

export function isGone({ goneFor }: Watched<unknown>): boolean {
  return goneFor < Infinity;
}

export function lingerOf({ shape }: Watched<unknown>): number {
  return shape.kind === 'bullet' ? BULLETS_LINGER : LINGER;
}

export function nameOf({ id, shape: { kind } }: Watched<unknown>): string {
  return kind === 'player' ? 'ship' : `${kind} ${id}`;
}

export class Watch<Reading> {
  /** The ship first, and bullets last, since they come and go the most. */
  entities: readonly Watched<Reading>[] = [];
  /** The last tick in which something happened to more than a bullet, and what that was. */
  news: { readonly tick: number; readonly items: readonly string[] } | null = null;
  private nextId = Infinity;
  private readonly describe: (entity: Watched<Reading>) => string[];

  constructor(describe: (entity: Watched<Reading>) => string[]) {
    this.describe = describe;
  }

  /** Call it after every tick. */
  look(
    { tick, nextId }: Readonly<Progress>,
    { shapes }: Sample,
    read: (id: number, last?: Reading) => Reading | undefined,
  ): void {
    const next: Watched<Reading>[] = [];
    for (const last of this.entities) {
      const now = isGone(last) ? undefined : read(last.id, last.now);
      const goneFor = isGone(last) ? last.goneFor + 1 : 0;
      if (!now && goneFor < lingerOf(last)) next.push({ ...last, goneFor });
      if (now && shapes.has(last.id))
        next.push({ ...last, now, before: last.now, age: last.age + 1 });
    }
    const known = new Set(next.map(({ id }) => id));
    for (const [id, shape] of shapes) {
      const now = known.has(id) ? undefined : read(id);
      const age = id >= this.nextId ? 0 : Infinity;
      if (now) next.push({ id, shape, now, age, goneFor: Infinity });
    }
    this.entities = next.sort((a, b) => rank(a) - rank(b) || a.id - b.id);
    this.nextId = nextId;

    const items = next
      .filter(({ shape, goneFor }) => shape.kind !== 'bullet' && [0, Infinity].includes(goneFor))
      .flatMap(this.describe);
    if (items.length > 0) this.news = { tick, items };
  }
}

function rank({ shape: { kind } }: Watched<unknown>): number {
  return ORDER.indexOf(kind);
}
