/**
 * Lists every kind of entity in the records build. Adding a line to `KINDS` gives the new kind its
 * own list in the world, and the generic steps (such as `move` and `age`) then process it.
 */
import type { KindName, Own } from '../shared/kinds.ts';
import type { HasEntity, Kind } from './entity.ts';
import { Bullet } from './kinds/bullet.ts';
import { Pickup } from './kinds/pickup.ts';
import { Player } from './kinds/player.ts';
import { Rock } from './kinds/rock.ts';
import { Saucer } from './kinds/saucer.ts';

export const KINDS = {
  players: Player,
  rocks: Rock,
  bullets: Bullet,
  pickups: Pickup,
  saucers: Saucer,
} satisfies Complete;

/**
 * A compile-time check on `KINDS`. Every kind declared in shared/kinds.ts must be listed, and a
 * kind that has a `health` or `lifetime` field must provide a lens for that field.
 */
type Complete = {
  [Name in KindName as `${Name}s`]: Record<keyof Own<Name> & ('health' | 'lifetime'), object>;
};

export type ListName = keyof typeof KINDS;

/** Finds the record type that a set of lenses works on: `RecordOf<HasEntity<Rock>>` is `Rock`. */
type RecordOf<Lenses> = Lenses extends HasEntity<infer T> ? T : never;

/**
 * The world's lists of entities, one for each kind. Each list stays sorted by id, because ids only
 * increase and new entities are appended.
 */
export type Lists = { readonly [Name in ListName]: readonly RecordOf<(typeof KINDS)[Name]>[] };

/** An entity of any kind: the union `Player | Rock | Bullet | ...`. */
export type Thing = Lists[ListName][number];

const byTag = new Map<string, unknown>(Object.values(KINDS).map((lenses) => [lenses.tag, lenses]));

/**
 * Returns the lenses for an entity of any kind, by looking up its `kind` field. The cast is needed
 * because TypeScript cannot check that the map pairs each name with the right lenses.
 */
export function lensesOf<T extends Thing>(thing: T): Kind<T> {
  return byTag.get(thing.kind) as Kind<T>;
}

export function idOf(thing: Thing): number {
  return lensesOf(thing).entity.get(thing).id;
}
