/**
 * Defines `View`: the visible part of the playing field. In a swarm, drawing only that part is much
 * faster than drawing everything.
 */
import { InputError } from './formats/check.ts';
import { wrapped } from './maths/torus.ts';
import type { Field } from './state.ts';

/**
 * A rectangle whose top-left corner is (x, y). If it extends past an edge of the playing field, it
 * continues at the opposite edge.
 */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/**
 * Validates a view, and returns a copy of it. If `view` is not an object, returns null, which means
 * "draw everything". This is not an error, because a call such as `frames.map(sim.draw)` passes an
 * array index as `view`.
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

/** A point on the top or left edge is inside. A point on the bottom or right edge is outside. */
export function isInView(x: number, y: number, view: View, field: Readonly<Field>): boolean {
  const across = x - view.x;
  const down = y - view.y;
  // In a large swarm, adding the two results is faster than combining them with `&&`.
  const near = mayBeIn(across, view.width, field.width) + mayBeIn(down, view.height, field.height);
  if (near < 2) return false;
  return wrapped(across, field.width) < view.width && wrapped(down, field.height) < view.height;
}

/**
 * Tests one axis quickly. Returns 0 if the point is certainly outside the view, and 1 if the
 * slower, exact test must decide.
 *
 * The field wraps around, so one position is furthest from the view's centre. A point near that
 * position cannot be in view. The test allows 1 unit for rounding errors.
 */
function mayBeIn(offset: number, span: number, side: number): number {
  return Number(Math.abs(Math.abs(offset - span / 2) - side / 2) >= (side - span) / 2 - 1);
}
