/**
 * Functions that search the list of shapes that the game draws, for example to find the ship's
 * shape. They do not rely on fixed shape ids, because the ids can change when a student adds a kind
 * of entity in the workshop.
 */
import type { Shape } from '../shape.ts';
import { PICKUP_SHAPES, SHIP_SHAPE } from '../shapes.ts';
import { ROCK, SAUCER } from '../tuning.ts';

/**
 * Returns true if the shape is the player's ship. The shield around the ship also has the kind
 * 'player', but the shield's `health` is 0.
 */
export function isShipShape({ kind, health }: Shape): boolean {
  return kind === 'player' && health > 0;
}

export function shipShapeOf(shapes: readonly Shape[]): Shape {
  return shapes.find(isShipShape) ?? SHIP_SHAPE;
}

/**
 * Returns the type of pickup that a shape shows, such as "shield". If the shape comes from the
 * workshop (the site's code editor), its `name` field holds the type.
 */
export function pickupTypeOf(shape: Shape & { readonly name?: string }): string {
  return (
    shape.name ?? Object.entries(PICKUP_SHAPES).find(([, its]) => its === shape)?.[0] ?? 'bonus'
  );
}

/**
 * Returns the shape of the pickup that gives the named power-up. If no pickup gives that power-up,
 * returns the ship's shape.
 */
export function pickupFor(powerUp: string, shapes: readonly Shape[]): Shape {
  const found = shapes.find((shape) => shape.kind === 'pickup' && pickupTypeOf(shape) === powerUp);
  return found ?? shipShapeOf(shapes);
}

/**
 * Returns the points that the player normally scores for destroying a rock or saucer of this shape.
 * Returns undefined for any other shape.
 */
export function usualPointsFor({ kind, health }: Shape): number | undefined {
  const sizes = kind === 'rock' ? ROCK : kind === 'saucer' ? SAUCER : {};
  return Object.values<{ health: number; points: number }>(sizes).find(
    (size) => size.health === health,
  )?.points;
}
