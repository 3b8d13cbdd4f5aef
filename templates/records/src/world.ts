import { type Entity, type Kind, over } from './entity.ts';
import { Bullet, Player, Rock, Spark } from './kinds.ts';
import { GAME } from './settings.ts';

interface Entities {
  readonly player: Player | null;
  readonly rocks: readonly Rock[];
  readonly bullets: readonly Bullet[];
  readonly sparks: readonly Spark[];
}

/** Every kind. The compiler reports an error if a field of `Entities` is missing here. */
export const KINDS = Object.values({
  player: Player,
  rocks: Rock,
  bullets: Bullet,
  sparks: Spark,
} satisfies Record<keyof Entities, object>) as Kind<unknown>[];

/** All the data of one game. A world is never modified: the rules return updated copies. */
export interface World extends Entities {
  readonly seed: number;
  readonly score: number;
  readonly lives: number;
  readonly wave: number;
  readonly respawnTicks: number;
}

/** Returns an empty world. The first tick adds the ship and the rocks. */
export function newWorld(seed: number): World {
  const entities = { player: null, rocks: [], bullets: [], sparks: [] };
  return { ...entities, seed, score: 0, lives: GAME.lives, wave: 0, respawnTicks: 0 };
}

export function add<T>(world: World, kind: Kind<T>, ...added: T[]): World {
  return over(kind.list, world, (things) => [...things, ...added]);
}

export function update<T>(world: World, kind: Kind<T>, change: (thing: T) => T): World {
  return over(kind.list, world, (things) => things.map(change));
}

export function updateEntities(world: World, change: (entity: Entity) => Entity): World {
  for (const kind of KINDS) world = update(world, kind, (it) => over(kind.entity, it, change));
  return world;
}

export function remove<T>(world: World, kind: Kind<T>, removed: T): World {
  return over(kind.list, world, (things) => things.filter((thing) => thing !== removed));
}
