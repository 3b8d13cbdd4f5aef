/**
 * Geometry for a playing field that wraps around: an entity that leaves one edge comes back at the
 * opposite edge.
 */
import type { Field, Vector } from '../state.ts';
import { length } from './vector.ts';

/** Wraps a coordinate into the range 0 ≤ value < size. */
export function wrapped(value: number, size: number): number {
  const inside = value - size * Math.floor(value / size);
  // For a tiny negative `value`, rounding makes `inside` equal `size`.
  return inside >= 0 && inside < size ? inside : 0;
}

export function isInside(x: number, y: number, field: Readonly<Field>): boolean {
  return x >= 0 && x < field.width && y >= 0 && y < field.height;
}

export function wrappedPoint({ x, y }: Readonly<Vector>, field: Readonly<Field>): Vector {
  return { x: wrapped(x, field.width), y: wrapped(y, field.height) };
}

/**
 * Returns the shortest way between two coordinates. For example, if `size` is 100, a difference of
 * 90 becomes -10.
 */
export function shortest(difference: number, size: number): number {
  return difference - size * Math.round(difference / size);
}

/** Returns the shortest vector from one point to another, which may cross an edge. */
export function towards(
  from: Readonly<Vector>,
  to: Readonly<Vector>,
  field: Readonly<Field>,
): Vector {
  return { x: shortest(to.x - from.x, field.width), y: shortest(to.y - from.y, field.height) };
}

export function centre(field: Readonly<Field>): Vector {
  return { x: field.width / 2, y: field.height / 2 };
}

/**
 * Returns `point` if it is at least `clearance` from `avoid`. Otherwise moves it by half the
 * field's width and half its height.
 */
export function awayFrom(
  point: Vector,
  avoid: Readonly<Vector>,
  clearance: number,
  field: Readonly<Field>,
): Vector {
  const half = centre(field);
  // A small field may have no point that is far enough away, so require a shorter distance.
  const room = Math.min(clearance, length(half) / 2);
  if (length(towards(avoid, point, field)) >= room) return point;
  return wrappedPoint({ x: point.x + half.x, y: point.y + half.y }, field);
}
