/**
 * The whole game as plain objects: a class and an array for each kind, and flat fields changed in
 * place. It is the benchmark's yardstick and not a third build, so it does not follow changes to
 * the rules.
 */
import { beginFrame, type Frame } from '../shared/frame.ts';
import { hashState } from '../shared/hash.ts';
import type { Simulation } from '../shared/simulation.ts';
import type { State } from '../shared/state.ts';
import type { Thing } from './entities.ts';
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

/** Always the whole field. The ship's instruments are left out, since nobody flies it. */
function draw(world: World, frame: Frame): Frame {
  beginFrame(frame, world, population(world));
  let row = 0;
  function add(thing: Thing, health: number, lifetime: number): void {
    frame.id[row] = thing.id;
    frame.shape[row] = thing.shape.id;
    frame.x[row] = thing.x;
    frame.y[row] = thing.y;
    frame.vx[row] = thing.vx;
    frame.vy[row] = thing.vy;
    frame.angle[row] = thing.angle;
    frame.rotation[row] = thing.rotation;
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
