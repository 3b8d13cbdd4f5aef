import { query } from 'bitecs';
import { mostSaucers, saucerInterval, saucersInSwarm } from '../../shared/difficulty.ts';
import { rollPlace } from '../../shared/rolls.ts';
import { announce } from '../edit.ts';
import { newSaucer } from '../kinds/saucer.ts';
import { safeSpot, type World } from '../world.ts';

/**
 * In a classic game, sends a saucer each time the `saucerIn` timer runs out. In a swarm, adds
 * saucers until they are a fixed share of the entities.
 */
export function sendSaucers(world: World): void {
  const saucers = query(world, [world.components.Saucer]).length;
  if (world.mode === 'swarm') {
    send(world, saucersInSwarm(world.swarmSize) - saucers);
  } else if (saucers < mostSaucers(world.wave) && --world.saucerIn <= 0) {
    world.saucerIn = saucerInterval(world.wave);
    send(world, 1);
  }
}

function send(world: World, count: number): void {
  const avoid = safeSpot(world);
  for (let i = 0; i < count; i++) {
    const id = world.nextId++;
    announce(world, 'arrival', newSaucer(world, id, rollPlace(world, id, avoid)));
  }
}
