import { SHIP } from '../../shared/tuning.ts';
import { announce, eventAt, spawn } from '../edit.ts';
import { newPlayer } from '../kinds/player.ts';
import type { World } from '../world.ts';

/** Creates a new ship a short time after the last one was destroyed, if a life remains. */
export function respawn(world: World): World {
  if (world.players.length > 0 || world.lives === 0) return world;
  if (world.respawnIn > 1) return { ...world, respawnIn: world.respawnIn - 1 };

  const player = newPlayer(world, world.nextId);
  const next = spawn({ ...world, respawnIn: SHIP.respawnDelay }, [player]);
  return announce(next, [eventAt('arrival', player)]);
}
