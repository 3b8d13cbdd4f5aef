/**
 * One "fat" record type for all kinds. Every entity has every field, even if it does not use it.
 */

import type { PickupType } from '../../shared/kinds.ts';
import type { Vector } from '../../shared/state.ts';

export interface Thing {
  readonly kind: 'player' | 'rock' | 'bullet' | 'pickup';
  readonly id: number;
  readonly location: Readonly<Vector>;
  readonly velocity: Readonly<Vector>;
  readonly angle: number;
  readonly rotation: number;
  /** A pickup does not use `health`, but must still have a value for it. */
  readonly health: number;
  /** Only a pickup uses `pickupType`. It is null for every other kind. */
  readonly pickupType: PickupType | null;
}

export function move(thing: Thing): Thing {
  const { location, velocity, angle, rotation } = thing;
  return {
    ...thing,
    location: { x: location.x + velocity.x, y: location.y + velocity.y },
    angle: angle + rotation,
  };
}

export function damage(thing: Thing, amount: number): Thing {
  return { ...thing, health: thing.health - amount };
}
