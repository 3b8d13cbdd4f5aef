/**
 * Sine and cosine from + - * / and rounding alone. Engines agree on those to the last bit,
 * and disagree on Math.sin, which would split a replay within seconds.
 */
import type { Vector } from '../state.ts';

const TURN = 2 * Math.PI;

export function sin(angle: number): number {
  let x = angle - TURN * Math.round(angle / TURN);
  if (x > Math.PI / 2) x = Math.PI - x;
  if (x < -Math.PI / 2) x = -Math.PI - x;
  // Taylor's series up to x^19, innermost term first. The next term is below 3e-16.
  let sum = 1;
  for (let n = 18; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

export function cos(angle: number): number {
  return sin(angle + Math.PI / 2);
}

/** The vector of a given length that points along an angle. */
export function polar(angle: number, length: number): Vector {
  return { x: cos(angle) * length, y: sin(angle) * length };
}
