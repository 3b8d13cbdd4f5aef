import { query } from 'bitecs';
import { rocksInWave, swarmRockSize } from '../../shared/difficulty.ts';
import { random } from '../../shared/maths/random.ts';
import { rollPlace } from '../../shared/rolls.ts';
import { SHIP_SHAPE } from '../../shared/shapes.ts';
import { WAVE } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import { newRock } from '../kinds/rock.ts';
import { everything, safeSpot, type World } from '../world.ts';

/**
 * In a classic game, sends a new wave shortly after the last rock is destroyed. In a swarm, adds
 * rocks until the world has `swarmSize` entities again.
 */
export function sendRocks(world: World): void {
  const { Rock } = world.components;
  if (world.mode === 'swarm') {
    send(world, world.swarmSize - everything(world).length);
  } else if (query(world, [Rock]).length === 0 && --world.waveIn <= 0) {
    world.wave++;
    world.waveIn = WAVE.pause;
    world.events.push({ type: 'wave', x: 0, y: 0, shape: SHIP_SHAPE.id });
    send(world, rocksInWave(world.wave));
  }
}

function send(world: World, count: number): void {
  const avoid = safeSpot(world);
  for (let i = 0; i < count; i++) {
    const id = world.nextId++;
    const size = world.mode === 'swarm' ? swarmRockSize(random(world, id, 'size')) : 'large';
    announce(world, 'arrival', newRock(world, id, size, rollPlace(world, id, avoid)));
  }
}
