/**
 * Lists every kind of entity in the immutable-records version of the game. If you add a line to
 * `KINDS`, the world gets a list for the new kind. Generic rules such as `move` and `age` then
 * update that list automatically.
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
 * Makes the compiler check that `KINDS` is complete. Every kind of entity in shared/kinds.ts must
 * be listed. If a kind has a `health` or `lifetime` field, it must provide a lens (a getter and
 * setter pair) for that field.
 */
type Complete = {
  [Name in KindName as `${Name}s`]: Record<keyof Own<Name> & ('health' | 'lifetime'), object>;
};

export type ListName = keyof typeof KINDS;

/** Extracts the entity type `T` from `HasEntity<T>`: `RecordOf<HasEntity<Rock>>` is `Rock`. */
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
 * Returns the lenses (getters and setters) for an entity, by looking up its `kind` field. The cast
 * is needed because TypeScript cannot check that the map holds the right lenses for each kind.
 */
export function lensesOf<T extends Thing>(thing: T): Kind<T> {
  return byTag.get(thing.kind) as Kind<T>;
}

export function idOf(thing: Thing): number {
  return lensesOf(thing).entity.get(thing).id;
}
