import type { Bullet, Player, Rock, Spark } from './kinds.ts';
import { GAME } from './settings.ts';

/** All the data of one game. A world is never modified: the rules return updated copies. */
export interface World {
  readonly player: Player | null;
  readonly rocks: readonly Rock[];
  readonly bullets: readonly Bullet[];
  readonly sparks: readonly Spark[];
  readonly score: number;
  readonly lives: number;
  readonly wave: number;
  readonly respawnTicks: number;
}

/** Returns an empty world. The first tick adds the ship and the rocks. */
export function newWorld(): World {
  const entities = { player: null, rocks: [], bullets: [], sparks: [] };
  return { ...entities, score: 0, lives: GAME.lives, wave: 0, respawnTicks: 0 };
}
