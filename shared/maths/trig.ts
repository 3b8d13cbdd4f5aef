/**
 * Sine and cosine, computed with only basic arithmetic so that every JavaScript engine gets exactly
 * the same result. `Math.sin` differs slightly between engines, so a replay recorded in one browser
 * would soon go wrong in another browser.
 */
import type { Vector } from '../state.ts';

const TURN = 2 * Math.PI;

export function sin(angle: number): number {
  let x = angle - TURN * Math.round(angle / TURN);
  if (x > Math.PI / 2) x = Math.PI - x;
  if (x < -Math.PI / 2) x = -Math.PI - x;
  // Approximate the sine with a polynomial: its Taylor series up to x^19. The loop starts with the
  // highest power. The error is less than 3e-16.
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
