import { query } from 'bitecs';
import { SHIP } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import { newPlayer } from '../kinds/player.ts';
import type { World } from '../world.ts';

/** Creates a new ship a short time after the last one was destroyed, if a life remains. */
export function respawn(world: World): void {
  if (query(world, [world.components.Player]).length > 0 || world.lives === 0) return;
  if (--world.respawnIn > 0) return;

  world.respawnIn = SHIP.respawnDelay;
  announce(world, 'arrival', newPlayer(world, world.nextId++));
}
