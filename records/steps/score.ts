import { SHIP_SHAPE } from '../../shared/shapes.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import type { World } from '../world.ts';

/** Adds points. Each multiple of `SHIP.pointsPerLife` earns a life, unless the game is over. */
export function award(world: World, points: number): World {
  if (points === 0) return world;
  const score = world.score + points;
  const earned =
    Math.floor(score / SHIP.pointsPerLife) - Math.floor(world.score / SHIP.pointsPerLife);
  if (earned === 0 || world.lives === 0) return { ...world, score };
  const rewarded = { ...world, score, lives: world.lives + earned };
  return announce(rewarded, [{ type: 'extraLife', x: 0, y: 0, shape: SHIP_SHAPE.id }]);
}
