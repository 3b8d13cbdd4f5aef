/** Defines `View`: the part of the field to draw. Drawing only that part is faster in a swarm. */
import { InputError } from './formats/check.ts';
import { wrapped } from './maths/torus.ts';
import type { Field } from './state.ts';

/** A rectangle whose top-left corner is (x, y). If it crosses an edge of the field, it wraps. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/**
 * Validates a view, and returns a copy of it. Returns null, meaning the whole field, if `view` is
 * not an object. This lets `frames.map(sim.draw)` work, although `map` passes an index as `view`.
 */
export function checkView(view: View | undefined): View | null {
  if (typeof view !== 'object' || view === null) return null;
  const { x, y, width, height } = view;
  if (Number.isFinite(x) && Number.isFinite(y) && width >= 0 && height >= 0)
    return { x, y, width, height };
  throw new InputError(
    `A view needs a finite x and y, and a width and height of 0 or more (found ${x}, ${y}, ${width} and ${height}).`,
  );
}

/** Returns true if a point is in the view. The top and left edges count, but not the other two. */
export function isInView(x: number, y: number, view: View, field: Readonly<Field>): boolean {
  const across = x - view.x;
  const down = y - view.y;
  // Adding the two results was measured to be faster in a large swarm than using `&&`.
  const near = mayBeIn(across, view.width, field.width) + mayBeIn(down, view.height, field.height);
  if (near < 2) return false;
  return wrapped(across, field.width) < view.width && wrapped(down, field.height) < view.height;
}

/**
 * A fast first test, on one axis, of whether a point can be in the view. Returns 0 if it certainly
 * is not, and 1 if the exact test (which needs a division) must decide. It measures the distance
 * from the point of the field that is furthest from the view's centre, and allows 1 unit for
 * rounding.
 */
function mayBeIn(offset: number, span: number, side: number): number {
  return Number(Math.abs(Math.abs(offset - span / 2) - side / 2) >= (side - span) / 2 - 1);
}
