import { createWorld } from 'bitecs';
import { type Components, createComponents } from './entity.ts';
import { GAME } from './settings.ts';

/** All the data of one game. The game's rules modify this object directly, without copying it. */
export interface World {
  readonly components: Components;
  score: number;
  lives: number;
  wave: number;
  respawnTicks: number;
}

/** Returns an empty world. The first tick adds the ship and the rocks. */
export function newWorld(): World {
  const components = createComponents();
  return createWorld({ components, score: 0, lives: GAME.lives, wave: 0, respawnTicks: 0 });
}
