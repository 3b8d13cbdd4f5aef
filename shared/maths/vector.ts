import type { Vector } from '../state.ts';
import { cos, sin } from './trig.ts';

export function add(a: Readonly<Vector>, b: Readonly<Vector>): Vector {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function scale({ x, y }: Readonly<Vector>, factor: number): Vector {
  return { x: x * factor, y: y * factor };
}

/** This avoids `Math.hypot`, whose result differs between engines. */
export function length({ x, y }: Readonly<Vector>): number {
  return Math.sqrt(x * x + y * y);
}

export function rotate({ x, y }: Readonly<Vector>, angle: number): Vector {
  return { x: x * cos(angle) - y * sin(angle), y: x * sin(angle) + y * cos(angle) };
}

/** Copies a vector. Adding 0 turns -0 into 0, because JSON cannot save the difference. */
export function plain({ x, y }: Readonly<Vector>): Vector {
  return { x: x + 0, y: y + 0 };
}
