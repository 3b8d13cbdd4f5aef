/**
 * Searches a list of shapes, for example for the ship's. Shape ids are not fixed, because they can
 * change when a student adds a kind.
 */
import type { Shape } from '../shape.ts';
import { PICKUP_SHAPES, SHIP_SHAPE } from '../shapes.ts';
import { ROCK, SAUCER } from '../tuning.ts';

/** The shield's shape also has the kind 'player', but its `health` is 0. */
export function isShipShape({ kind, health }: Shape): boolean {
  return kind === 'player' && health > 0;
}

export function shipShapeOf(shapes: readonly Shape[]): Shape {
  return shapes.find(isShipShape) ?? SHIP_SHAPE;
}

/** Returns the type of pickup that a shape shows. A shape from the workshop has it in `name`. */
export function pickupTypeOf(shape: Shape & { readonly name?: string }): string {
  return (
    shape.name ?? Object.entries(PICKUP_SHAPES).find(([, its]) => its === shape)?.[0] ?? 'bonus'
  );
}

/** Returns the shape of the pickup that gives a power-up, or the ship's shape if there is none. */
export function pickupFor(powerUp: string, shapes: readonly Shape[]): Shape {
  const found = shapes.find((shape) => shape.kind === 'pickup' && pickupTypeOf(shape) === powerUp);
  return found ?? shipShapeOf(shapes);
}

/** Returns the normal score for destroying a rock or saucer, and undefined for any other shape. */
export function usualPointsFor({ kind, health }: Shape): number | undefined {
  const sizes = kind === 'rock' ? ROCK : kind === 'saucer' ? SAUCER : {};
  return Object.values<{ health: number; points: number }>(sizes).find(
    (size) => size.health === health,
  )?.points;
}
