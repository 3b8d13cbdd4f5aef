/** The exact collision test (the "narrow phase"): finds when two moving outlines first touched. */
import type { Shape } from '../shape.ts';
import type { Field } from '../state.ts';
import { shortest } from './torus.ts';
import { cos, sin } from './trig.ts';

/** An entity's shape and position at the end of a tick, and its velocity during that tick. */
export interface Body {
  shape: Shape;
  x: number;
  y: number;
  vx: number;
  vy: number;
  angle: number;
}

/**
 * `impactTime` returns this when there is no collision. Real collision times are from 0 to 1, so
 * `Math.min` always prefers them.
 */
export const MISS = 2;

/**
 * These are reused by every test, to avoid allocating memory. The arrays hold the corners of bodies
 * `a` and `b` at the start of the tick. `path` holds the movement of `a`. All coordinates are
 * relative to `b`.
 */
const cornersA = new Float64Array(64);
const cornersB = new Float64Array(64);
const path = { x: 0.5, y: 0.5, dx: 0.5, dy: 0.5 };

/**
 * Returns the time at which two bodies first touched, from 0 (the start of the tick) to 1 (its
 * end), or MISS. It tests the whole path of each body, so a fast bullet cannot pass through a rock
 * unnoticed. Rotation during the tick is ignored: each outline keeps its final angle.
 */
export function impactTime(a: Body, b: Body, field: Readonly<Field>): number {
  path.dx = a.vx - b.vx;
  path.dy = a.vy - b.vy;
  // Find where `a` starts, relative to `b`. Of the two ways around the field, use the one that is
  // shorter at the middle of the tick.
  path.x = shortest(a.x - b.x - path.dx / 2, field.width) - path.dx / 2;
  path.y = shortest(a.y - b.y - path.dy / 2, field.height) - path.dy / 2;
  if (!passesWithin(a.shape.radius + b.shape.radius)) return MISS;

  const endA = place(cornersA, a, 1);
  const endB = place(cornersB, b, 0);
  if (overlap(endA, endB)) return 0;
  // If the outlines did not overlap at the start, they first touch when a corner meets an edge.
  return Math.min(
    firstCornerOnEdge(cornersA, endA, cornersB, endB, 1),
    firstCornerOnEdge(cornersB, endB, cornersA, endA, -1),
  );
}

function passesWithin(distance: number): boolean {
  const { x, y, dx, dy } = path;
  const speedSquared = dx * dx + dy * dy;
  const nearest = speedSquared === 0 ? 0 : -(x * dx + y * dy) / speedSquared;
  const time = Math.min(1, Math.max(0, nearest));
  const gapX = x + dx * time;
  const gapY = y + dy * time;
  return gapX * gapX + gapY * gapY <= distance * distance;
}

/**
 * Writes the body's rotated outline into `corners`, and repeats the first corner at the end to
 * close the polygon. Returns the index of that repeated corner.
 */
function place(corners: Float64Array, body: Body, onPath: 0 | 1): number {
  const { points } = body.shape;
  const c = cos(body.angle);
  const s = sin(body.angle);
  for (let i = 0; i < points.length; i += 2) {
    corners[i] = onPath * path.x + points[i] * c - points[i + 1] * s;
    corners[i + 1] = onPath * path.y + points[i] * s + points[i + 1] * c;
  }
  corners[points.length] = corners[0];
  corners[points.length + 1] = corners[1];
  return points.length;
}

function overlap(endA: number, endB: number): boolean {
  for (let i = 0; i < endA; i += 2) {
    const dx = cornersA[i + 2] - cornersA[i];
    const dy = cornersA[i + 3] - cornersA[i + 1];
    for (let j = 0; j < endB; j += 2) {
      if (crossing(cornersA[i], cornersA[i + 1], dx, dy, cornersB, j) !== MISS) return true;
    }
  }
  return surrounds(cornersB, endB, cornersA) || surrounds(cornersA, endA, cornersB);
}

/**
 * Returns true if the first corner of `other` is inside the polygon `corners`. A point is inside a
 * polygon if a ray from the point crosses an odd number of the polygon's edges.
 */
function surrounds(corners: Float64Array, end: number, other: Float64Array): boolean {
  const x = other[0];
  const y = other[1];
  let inside = false;
  for (let i = 0; i < end; i += 2) {
    if (corners[i + 1] > y === corners[i + 3] > y) continue;
    const along = (y - corners[i + 1]) / (corners[i + 3] - corners[i + 1]);
    if (x < corners[i] + along * (corners[i + 2] - corners[i])) inside = !inside;
  }
  return inside;
}

function firstCornerOnEdge(
  moving: Float64Array,
  movingEnd: number,
  still: Float64Array,
  stillEnd: number,
  direction: 1 | -1,
): number {
  const dx = direction * path.dx;
  const dy = direction * path.dy;
  let first = MISS;
  for (let i = 0; i < movingEnd; i += 2) {
    for (let j = 0; j < stillEnd; j += 2) {
      first = Math.min(first, crossing(moving[i], moving[i + 1], dx, dy, still, j));
    }
  }
  return first;
}

/**
 * Finds where a line crosses one edge of a polygon. The line goes from (x, y) to (x + dx, y + dy),
 * and the edge starts at `corners[at]`. Returns the position along the line, from 0 to 1, or MISS
 * if they do not cross.
 */
function crossing(
  x: number,
  y: number,
  dx: number,
  dy: number,
  corners: Float64Array,
  at: number,
): number {
  const edgeX = corners[at + 2] - corners[at];
  const edgeY = corners[at + 3] - corners[at + 1];
  const slant = dx * edgeY - dy * edgeX;
  if (slant === 0) return MISS;
  const toX = corners[at] - x;
  const toY = corners[at + 1] - y;
  const time = (toX * edgeY - toY * edgeX) / slant;
  if (time < 0 || time > 1) return MISS;
  const along = (toX * dy - toY * dx) / slant;
  return along < 0 || along > 1 ? MISS : time;
}
