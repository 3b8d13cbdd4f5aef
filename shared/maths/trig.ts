/**
 * Sine and cosine, computed with only basic arithmetic so that every engine gets exactly the same
 * result. `Math.sin` differs slightly between engines, so a replay from one browser would soon go
 * wrong in another.
 */
import type { Vector } from '../state.ts';

const TURN = 2 * Math.PI;

export function sin(angle: number): number {
  let x = angle - TURN * Math.round(angle / TURN);
  if (x > Math.PI / 2) x = Math.PI - x;
  if (x < -Math.PI / 2) x = -Math.PI - x;
  // Sum the sine's Taylor series up to x^19, from the highest power. The error is below 3e-16.
  let sum = 1;
  for (let n = 18; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

export function cos(angle: number): number {
  return sin(angle + Math.PI / 2);
}

/** Returns the vector that has the given angle and length. */
export function polar(angle: number, length: number): Vector {
  return { x: cos(angle) * length, y: sin(angle) * length };
}
