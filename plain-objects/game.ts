/** The whole game written with plain objects, as a baseline for the benchmark. See README.md. */
import { beginFrame, type Frame } from '../shared/frame.ts';
import { hashState } from '../shared/hash.ts';
import type { Simulation } from '../shared/simulation.ts';
import type { State } from '../shared/state.ts';
import type { Entity } from './entities.ts';
import { load, save } from './save.ts';
import { restore, type Snapshot, snapshot } from './snapshot.ts';
import { step } from './steps.ts';
import { population, type World } from './world.ts';

export function mutableGame(state: State): Simulation<Snapshot> {
  const world = load(state);
  return {
    step: (input) => step(world, input),
    save: () => save(world),
    hash: () => hashState(save(world)),
    draw: (frame) => draw(world, frame),
    snapshot: (spare) => snapshot(world, spare),
    restore: (earlier) => restore(world, earlier),
  };
}

/** Leaves out the ship's status, because this game is only benchmarked and never played. */
function draw(world: World, frame: Frame): Frame {
  beginFrame(frame, world, population(world));
  let row = 0;
  function add(entity: Entity, health: number, lifetime: number): void {
    frame.id[row] = entity.id;
    frame.shape[row] = entity.shape.id;
    frame.x[row] = entity.x;
    frame.y[row] = entity.y;
    frame.vx[row] = entity.vx;
    frame.vy[row] = entity.vy;
    frame.angle[row] = entity.angle;
    frame.rotation[row] = entity.rotation;
    frame.health[row] = health;
    frame.lifetime[row++] = lifetime;
  }
  if (world.ship) add(world.ship, world.ship.health, 0);
  for (const rock of world.rocks) add(rock, rock.health, 0);
  for (const bullet of world.bullets) add(bullet, bullet.health, bullet.lifetime);
  for (const saucer of world.saucers) add(saucer, saucer.health, saucer.lifetime);
  for (const pickup of world.pickups) add(pickup, 0, pickup.lifetime);
  return frame;
}
