import type { Entity } from './entity.ts';
import type { Rng } from './maths.ts';
import { GAME } from './settings.ts';

/** All the data of one game. The rules modify it directly. */
export interface World {
  entities: Entity[];
  rng: Rng;
  score: number;
  lives: number;
  wave: number;
  respawnTicks: number;
}

/** Returns an empty world. The first tick adds the ship and the rocks. */
export function newWorld(seed: number): World {
  const counters = { score: 0, lives: GAME.lives, wave: 0, respawnTicks: 0 };
  return { entities: [], rng: { state: seed }, ...counters };
}

type Kind<T> = abstract new (...args: never[]) => T;

/** Returns the living entities of one class, as in `all(world, Rock)`. */
export function all<T extends Entity>(world: World, kind: Kind<T>): T[] {
  return world.entities.filter((entity): entity is T => entity.alive && entity instanceof kind);
}
