import { SHIP_SHAPE } from '../../shared/shapes.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import type { World } from '../world.ts';

/** Adds to the score, with a life for each threshold passed, unless the game is already over. */
export function award(world: World, points: number): World {
  if (points === 0) return world;
  const score = world.score + points;
  const earned =
    Math.floor(score / SHIP.pointsPerLife) - Math.floor(world.score / SHIP.pointsPerLife);
  if (earned === 0 || world.lives === 0) return { ...world, score };
  const richer = { ...world, score, lives: world.lives + earned };
  return announce(richer, [{ type: 'extraLife', x: 0, y: 0, shape: SHIP_SHAPE.id }]);
}
