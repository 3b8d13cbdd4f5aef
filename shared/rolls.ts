/**
 * Chooses the random starting values of new entities ("roll" as in rolling dice). They depend only
 * on the seed, the tick, the wave and the game id, so both builds get the same values.
 */
import { rockSpeedUp, saucerSize } from './difficulty.ts';
import { PICKUP_TYPES, type PickupType, type RockSize, type SaucerSize } from './kinds.ts';
import { random, randomAngle, randomBetween, randomIndex, randomPoint } from './maths/random.ts';
import { awayFrom } from './maths/torus.ts';
import { polar } from './maths/trig.ts';
import type { Progress, Vector } from './state.ts';
import {
  PICKUP,
  ROCK,
  ROCK_OUTLINE_COUNT,
  ROCK_SLOWEST,
  ROCK_SPIN,
  SAUCER,
  SAUCERS,
  SHIP,
} from './tuning.ts';

export function rollRock(
  game: Progress,
  id: number,
  size: RockSize,
): { velocity: Vector; angle: number; rotation: number; outline: number } {
  const angle = randomAngle(game, id, 'heading');
  const pace = randomBetween(game, id, 'speed', ROCK_SLOWEST, 1) * rockSpeedUp(game.wave);
  return {
    velocity: polar(angle, ROCK[size].speed * pace),
    angle,
    rotation: randomBetween(game, id, 'spin', -ROCK_SPIN, ROCK_SPIN),
    outline: randomIndex(game, id, 'outline', ROCK_OUTLINE_COUNT),
  };
}

export function rollPickup(
  game: Progress,
  id: number,
): { velocity: Vector; pickupType: PickupType } {
  return {
    velocity: polar(randomAngle(game, id, 'heading'), PICKUP.speed),
    pickupType: PICKUP_TYPES[randomIndex(game, id, 'pickupType', PICKUP_TYPES.length)],
  };
}

export function rollSaucer(
  game: Progress,
  id: number,
): { velocity: Vector; size: SaucerSize; lifetime: number; gunCooldown: number } {
  const size = saucerSize(game.wave, random(game, id, 'size'));
  const { speed, cooldown } = SAUCER[size];
  const stay = randomBetween(game, id, 'stay', SAUCERS.shortestStay, SAUCERS.longestStay);
  return {
    velocity: { x: random(game, id, 'heading') < 0.5 ? -speed : speed, y: 0 },
    size,
    lifetime: Math.floor(stay),
    gunCooldown: SAUCERS.holdFire + randomIndex(game, id, 'reload', cooldown),
  };
}

/** Returns a random point in the playing field, at a safe distance from the point `avoid`. */
export function rollPlace(game: Progress, id: number, avoid: Readonly<Vector>): Vector {
  return awayFrom(randomPoint(game, id, game.field), avoid, SHIP.clearance, game.field);
}
