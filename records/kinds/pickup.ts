import { PICKUP_SHAPES } from '../../shared/shapes.ts';
import type { PickupType } from '../../shared/state.ts';
import type { Entity, HasLifetime, Kind } from '../entity.ts';

export interface Pickup {
  readonly kind: 'pickup';
  readonly entity: Entity;
  readonly lifetime: number;
  readonly pickupType: PickupType;
}

export const Pickup: Kind<Pickup> & HasLifetime<Pickup> = {
  tag: 'pickup',
  entity: {
    get: (pickup) => pickup.entity,
    set: ({ kind, lifetime, pickupType }, entity) => ({ kind, entity, lifetime, pickupType }),
  },
  lifetime: {
    get: (pickup) => pickup.lifetime,
    set: ({ kind, entity, pickupType }, lifetime) => ({ kind, entity, lifetime, pickupType }),
  },
  shape: (pickup) => PICKUP_SHAPES[pickup.pickupType],
};
