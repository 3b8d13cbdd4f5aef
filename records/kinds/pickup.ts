import type { Own, PickupType } from '../../shared/kinds.ts';
import { rollPickup } from '../../shared/rolls.ts';
import { PICKUP_SHAPES } from '../../shared/shapes.ts';
import type { Progress, Vector } from '../../shared/state.ts';
import { PICKUP } from '../../shared/tuning.ts';
import type { HasShape, HasTag } from '../capabilities.ts';
import type { Entity, HasEntity, HasLifetime } from '../entity.ts';
import { field } from '../lens.ts';

/** A pickup is an item that the ship can collect. It has no health. */
export interface Pickup extends Own<'pickup'> {
  readonly kind: 'pickup';
  readonly entity: Entity;
  readonly lifetime: number;
  readonly pickupType: PickupType;
}

export const Pickup: HasEntity<Pickup> & HasLifetime<Pickup> & HasShape<Pickup> & HasTag<Pickup> = {
  tag: 'pickup',
  entity: { get: (pickup) => pickup.entity, set: (pickup, entity) => ({ ...pickup, entity }) },
  lifetime: field('lifetime'),
  shape: (pickup) => PICKUP_SHAPES[pickup.pickupType],
};

export function newPickup(game: Progress, id: number, location: Vector): Pickup {
  const { velocity, pickupType } = rollPickup(game, id);
  const entity = { id, location, velocity, angle: 0, rotation: 0 };
  return { kind: 'pickup', entity, lifetime: PICKUP.lifetime, pickupType };
}
