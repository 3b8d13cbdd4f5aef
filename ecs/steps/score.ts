import { SHIP_SHAPE } from '../../shared/shapes.ts';
import { SHIP } from '../../shared/tuning.ts';
import type { World } from '../world.ts';

/** Adds points. Each multiple of `SHIP.pointsPerLife` earns a life, unless the game is over. */
export function award(world: World, points: number): void {
  const score = world.score + points;
  const earned =
    Math.floor(score / SHIP.pointsPerLife) - Math.floor(world.score / SHIP.pointsPerLife);
  world.score = score;
  if (earned === 0 || world.lives === 0) return;
  world.lives += earned;
  world.events.push({ type: 'extraLife', x: 0, y: 0, shape: SHIP_SHAPE.id });
}
