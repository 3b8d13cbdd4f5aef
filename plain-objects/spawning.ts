import {
  mostSaucers,
  rocksInWave,
  saucerInterval,
  saucersInSwarm,
  swarmRockSize,
} from '../shared/difficulty.ts';
import type { RockSize } from '../shared/kinds.ts';
import { random } from '../shared/maths/random.ts';
import { centre } from '../shared/maths/torus.ts';
import { rollPickup, rollPlace, rollRock, rollSaucer } from '../shared/rolls.ts';
import { SHIP_SHAPE } from '../shared/shapes.ts';
import type { Vector } from '../shared/state.ts';
import { SHIP, WAVE } from '../shared/tuning.ts';
import { Pickup, Rock, Saucer, Ship } from './entities.ts';
import { addEvent, population, type World } from './world.ts';

export function respawn(world: World): void {
  if (world.ship || world.lives === 0 || --world.respawnIn > 0) return;
  world.respawnIn = SHIP.respawnDelay;
  world.ship = new Ship(world.nextId++, centre(world.field));
  addEvent(world, 'arrival', world.ship);
}

export function sendSaucers(world: World): void {
  if (world.mode === 'swarm') {
    while (world.saucers.length < saucersInSwarm(world.swarmSize)) sendSaucer(world);
  } else if (world.saucers.length < mostSaucers(world.wave) && --world.saucerIn <= 0) {
    world.saucerIn = saucerInterval(world.wave);
    sendSaucer(world);
  }
}

function sendSaucer(world: World): void {
  const location = nextPlace(world);
  const { velocity, size, lifetime, gunCooldown } = rollSaucer(world, world.nextId);
  const saucer = new Saucer(world.nextId++, location, velocity, size);
  saucer.lifetime = lifetime;
  saucer.gunCooldown = gunCooldown;
  world.saucers.push(saucer);
  addEvent(world, 'arrival', saucer);
}

export function sendRocks(world: World): void {
  if (world.mode === 'swarm') {
    while (population(world) < world.swarmSize)
      sendRock(world, swarmRockSize(random(world, world.nextId, 'size')));
  } else if (world.rocks.length === 0 && --world.waveIn <= 0) {
    world.wave++;
    world.waveIn = WAVE.pause;
    world.events.push({ type: 'wave', x: 0, y: 0, shape: SHIP_SHAPE.id });
    while (world.rocks.length < rocksInWave(world.wave)) sendRock(world, 'large');
  }
}

function sendRock(world: World, size: RockSize): void {
  addEvent(world, 'arrival', addRock(world, size, nextPlace(world)));
}

export function addRock(world: World, size: RockSize, location: Vector): Rock {
  const { velocity, angle, rotation, outline } = rollRock(world, world.nextId, size);
  const rock = new Rock(world.nextId++, location, velocity, size, outline);
  rock.angle = angle;
  rock.rotation = rotation;
  world.rocks.push(rock);
  return rock;
}

export function addPickup(world: World, location: Vector): void {
  const { velocity, pickupType } = rollPickup(world, world.nextId);
  world.pickups.push(new Pickup(world.nextId++, location, velocity, pickupType));
}

function nextPlace(world: World): Vector {
  return rollPlace(world, world.nextId, world.ship ?? centre(world.field));
}
