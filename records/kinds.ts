/**
 * Lists every kind. Adding a line to `KINDS` gives the world a list for the new kind, and generic
 * steps such as `move` and `age` then update that list.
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
 * Makes the compiler check that `KINDS` lists every kind in shared/kinds.ts, with the members that
 * `Kind` requires. A kind with a `health` or `lifetime` field must also have a lens for it.
 */
type Complete = { [Name in KindName as `${Name}s`]: Record<Needed<Name>, unknown> };
type Needed<Name extends KindName> =
  'entity' | 'shape' | 'tag' | (keyof Own<Name> & ('health' | 'lifetime'));

export type ListName = keyof typeof KINDS;

/** `RecordOf<HasEntity<Rock>>` is `Rock`. */
type RecordOf<Lenses> = Lenses extends HasEntity<infer T> ? T : never;

/**
 * One list for each kind: `{ players: readonly Player[]; rocks: readonly Rock[]; … }`. Each list is
 * sorted by game id, because new entities are appended.
 */
export type Lists = { readonly [Name in ListName]: readonly RecordOf<(typeof KINDS)[Name]>[] };

/** An entity of any kind: the union `Player | Rock | Bullet | ...`. */
export type Thing = Lists[ListName][number];

const byTag = new Map<string, unknown>(Object.values(KINDS).map((lenses) => [lenses.tag, lenses]));

/**
 * Finds the lenses for an entity of any kind. Use them only on that entity, because the compiler
 * cannot tell two values of type `Thing` apart. Nor can it check that the map pairs each tag with
 * the right lenses, which is why there is a cast.
 */
export function lensesOf<T extends Thing>(thing: T): Kind<T> {
  return byTag.get(thing.kind) as Kind<T>;
}

export function idOf(thing: Thing): number {
  return lensesOf(thing).entity.get(thing).id;
}
