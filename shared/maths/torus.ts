/** Geometry for a field that wraps: whatever leaves one edge comes back at the opposite edge. */
import type { Field, Vector } from '../state.ts';
import { length } from './vector.ts';

/** Wraps a coordinate into the range 0 ≤ value < size. */
export function wrapped(value: number, size: number): number {
  const inside = value - size * Math.floor(value / size);
  // A tiny negative value would round to exactly `size`, which is out of range, so use 0.
  return inside >= 0 && inside < size ? inside : 0;
}

export function wrappedPoint({ x, y }: Readonly<Vector>, field: Readonly<Field>): Vector {
  return { x: wrapped(x, field.width), y: wrapped(y, field.height) };
}

/** Converts the difference between two coordinates to the shortest one on a field that wraps. */
export function shortest(difference: number, size: number): number {
  return difference - size * Math.round(difference / size);
}

/** Returns the shortest vector from one point to another, which may cross the field's edges. */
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
 * Returns `point` if it is at least `clearance` away from `avoid`. Otherwise returns the point that
 * is half a field away from `point` in both x and y.
 */
export function awayFrom(
  point: Vector,
  avoid: Readonly<Vector>,
  clearance: number,
  field: Readonly<Field>,
): Vector {
  const half = centre(field);
  // In a small field, both points could be too close to `avoid`, so require a smaller distance.
  const room = Math.min(clearance, length(half) / 2);
  if (length(towards(avoid, point, field)) >= room) return point;
  return wrappedPoint({ x: point.x + half.x, y: point.y + half.y }, field);
}
