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
  return (
    wrapped(x - view.x, field.width) < view.width && wrapped(y - view.y, field.height) < view.height
  );
}
