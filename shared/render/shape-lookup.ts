/**
 * Functions that look up shapes in a shape table. They do not rely on fixed shape ids, because a
 * student's code in the workshop can add kinds of entity and change the ids.
 */
import type { Shape } from '../shape.ts';
import { PICKUP_SHAPES, SHIP_SHAPE } from '../shapes.ts';
import { ROCK, SAUCER } from '../tuning.ts';

/**
 * Returns true for the ship's own shape. The player has a second shape, the shield bubble, which
 * has no health.
 */
export function isShipShape({ kind, health }: Shape): boolean {
  return kind === 'player' && health > 0;
}

export function shipShapeOf(shapes: readonly Shape[]): Shape {
  return shapes.find(isShipShape) ?? SHIP_SHAPE;
}

/**
 * Returns the type of pickup that a shape stands for, such as "shield". Shapes that come from the
 * workshop carry the type in their `name`.
 */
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

/**
 * Returns the standard points for destroying a rock or saucer, or undefined for any other shape.
 */
export function usualPointsFor({ kind, health }: Shape): number | undefined {
  const sizes = kind === 'rock' ? ROCK : kind === 'saucer' ? SAUCER : {};
  return Object.values<{ health: number; points: number }>(sizes).find(
    (size) => size.health === health,
  )?.points;
}
