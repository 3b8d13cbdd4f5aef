import { rocksInWave, swarmRockSize } from '../../shared/difficulty.ts';
import { random } from '../../shared/maths/random.ts';
import { rollPlace } from '../../shared/rolls.ts';
import { SHIP_SHAPE } from '../../shared/shapes.ts';
import { WAVE } from '../../shared/tuning.ts';
import { announce, eventAt, nextIds, spawn } from '../edit.ts';
import { newRock } from '../kinds/rock.ts';
import { population, safeSpot, type World } from '../world.ts';

/**
 * In a classic game, sends a new wave shortly after the last rock is destroyed. In a swarm, adds
 * rocks until the world has `swarmSize` entities again.
 */
export function sendRocks(world: World): World {
  if (world.mode === 'swarm') return send(world, world.swarmSize - population(world));
  if (world.rocks.length > 0) return world;
  if (world.waveIn > 1) return { ...world, waveIn: world.waveIn - 1 };

  const next = { ...world, wave: world.wave + 1, waveIn: WAVE.pause };
  const announced = announce(next, [{ type: 'wave', x: 0, y: 0, shape: SHIP_SHAPE.id }]);
  return send(announced, rocksInWave(next.wave));
}

function send(world: World, count: number): World {
  const avoid = safeSpot(world);
  const rocks = nextIds(world, count).map((id) => {
    const size = world.mode === 'swarm' ? swarmRockSize(random(world, id, 'size')) : 'large';
    return newRock(world, id, size, rollPlace(world, id, avoid));
  });
  const events = rocks.map((rock) => eventAt('arrival', rock));
  return announce(spawn(world, rocks), events);
}
