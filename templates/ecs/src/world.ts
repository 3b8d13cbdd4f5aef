import { createWorld } from 'bitecs';
import { type Components, createComponents } from './entity.ts';
import { GAME } from './settings.ts';

/** The whole state of a game. The rules modify it in place. */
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
