/** Who is who in a table of shapes. It may be a student's, where ids differ and kinds are new. */
import type { Shape } from '../shape.ts';
import { PICKUP_SHAPES, SHIP_SHAPE } from '../shapes.ts';
import { ROCK, SAUCER } from '../tuning.ts';

/** Under a shield, the ship's shape is the bubble. The hull is the one that can be damaged. */
export function isHull({ kind, health }: Shape): boolean {
  return kind === 'player' && health > 0;
}

export function hullOf(shapes: readonly Shape[]): Shape {
  return shapes.find(isHull) ?? SHIP_SHAPE;
}

/** A pickup's type. In a table that came from the workshop's runner, the shape carries it. */
export function nameOf(shape: Shape & { readonly name?: string }): string {
  return (
    shape.name ?? Object.entries(PICKUP_SHAPES).find(([, its]) => its === shape)?.[0] ?? 'bonus'
  );
}

/** The pickup that gives a power-up, or failing that the ship. */
export function pickupFor(powerUp: string, shapes: readonly Shape[]): Shape {
  const found = shapes.find((shape) => shape.kind === 'pickup' && nameOf(shape) === powerUp);
  return found ?? hullOf(shapes);
}

/** What the rules pay for one, as far as its shape tells. */
export function bountyOf({ kind, health }: Shape): number | undefined {
  const sizes = kind === 'rock' ? ROCK : kind === 'saucer' ? SAUCER : {};
  return Object.values<{ health: number; points: number }>(sizes).find(
    (size) => size.health === health,
  )?.points;
}
