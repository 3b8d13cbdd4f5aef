/** Geometry on a field whose opposite edges are joined. */
import type { Field, Vector } from '../state.ts';
import { length } from './vector.ts';

/** Brings a coordinate into 0 ≤ value < size. */
export function wrapped(value: number, size: number): number {
  const inside = value - size * Math.floor(value / size);
  // A value a hair below 0 rounds to `size` itself.
  return inside >= 0 && inside < size ? inside : 0;
}

export function wrappedPoint({ x, y }: Readonly<Vector>, field: Readonly<Field>): Vector {
  return { x: wrapped(x, field.width), y: wrapped(y, field.height) };
}

/** The shorter way round for a difference of two coordinates. */
export function shortest(difference: number, size: number): number {
  return difference - size * Math.round(difference / size);
}

/** The shortest vector from one point to another. */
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

/** The point itself, or the one half a field away if it lies within `clearance` of `avoid`. */
export function awayFrom(
  point: Vector,
  avoid: Readonly<Vector>,
  clearance: number,
  field: Readonly<Field>,
): Vector {
  const half = centre(field);
  // In a small field, no more than this can be promised of both points.
  const room = Math.min(clearance, length(half) / 2);
  if (length(towards(avoid, point, field)) >= room) return point;
  return wrappedPoint({ x: point.x + half.x, y: point.y + half.y }, field);
}
