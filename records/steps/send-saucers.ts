import { mostSaucers, saucerInterval, saucersInSwarm } from '../../shared/difficulty.ts';
import { rollPlace } from '../../shared/rolls.ts';
import { announce, eventAt, nextIds, spawn } from '../edit.ts';
import { newSaucer } from '../kinds/saucer.ts';
import { safeSpot, type World } from '../world.ts';

/**
 * In a classic game, sends a saucer each time the `saucerIn` timer runs out. In a swarm, adds
 * saucers until they are a fixed share of the entities.
 */
export function sendSaucers(world: World): World {
  if (world.mode === 'swarm') {
    return send(world, saucersInSwarm(world.swarmSize) - world.saucers.length);
  }
  if (world.saucers.length >= mostSaucers(world.wave)) return world;
  if (world.saucerIn > 1) return { ...world, saucerIn: world.saucerIn - 1 };
  return send({ ...world, saucerIn: saucerInterval(world.wave) }, 1);
}

function send(world: World, count: number): World {
  const avoid = safeSpot(world);
  const saucers = nextIds(world, count).map((id) =>
    newSaucer(world, id, rollPlace(world, id, avoid)),
  );
  const events = saucers.map((saucer) => eventAt('arrival', saucer));
  return announce(spawn(world, saucers), events);
}
