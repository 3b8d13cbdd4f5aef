/** A view: the part of the field that a Frame is asked for. */
import { InputError } from './formats/check.ts';
import { wrapped } from './maths/torus.ts';
import type { Field } from './state.ts';

/** A rectangle, by its least corner. It may run over the field's edges, and wraps as they do. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Gives null for the whole field, as it does for the index that `frames.map(sim.draw)` passes. */
export function checkView(view: View | undefined): View | null {
  if (typeof view !== 'object' || view === null) return null;
  const { x, y, width, height } = view;
  if (Number.isFinite(x) && Number.isFinite(y) && width >= 0 && height >= 0)
    return { x, y, width, height };
  throw new InputError(
    `A view needs a finite x and y, and a width and height of 0 or more (found ${x}, ${y}, ${width} and ${height}).`,
  );
}

/** Its least edges are inside a view, and its greatest are not. */
export function isInView(x: number, y: number, view: View, field: Readonly<Field>): boolean {
  const across = x - view.x;
  const down = y - view.y;
  // A sum, since in a large swarm that measured quicker than joining the two with `&&`.
  const near = mayBeIn(across, view.width, field.width) + mayBeIn(down, view.height, field.height);
  if (near < 2) return false;
  return wrapped(across, field.width) < view.width && wrapped(down, field.height) < view.height;
}

/**
 * 0 rules an offset out with no division, and 1 leaves it to `wrapped`. What is in a span, with a
 * unit to spare, is far from the point opposite its middle.
 */
function mayBeIn(offset: number, span: number, side: number): number {
  return Number(Math.abs(Math.abs(offset - span / 2) - side / 2) >= (side - span) / 2 - 1);
}
