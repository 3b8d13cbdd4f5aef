import type { EntityId } from 'bitecs';
import { type Own, PICKUP_TYPES } from '../../shared/kinds.ts';
import { rollPickup } from '../../shared/rolls.ts';
import { PICKUP_SHAPES } from '../../shared/shapes.ts';
import type { Vector } from '../../shared/state.ts';
import { PICKUP } from '../../shared/tuning.ts';
import { attach, attachHull, spawn } from '../edit.ts';
import { lifetimeOf } from '../read.ts';
import type { World } from '../world.ts';

export function newPickup(world: World, id: number, location: Vector): EntityId {
  const { velocity, pickupType } = rollPickup(world, id);
  const eid = spawn(world, { id, location, velocity });
  loadPickup(world, eid, { kind: 'pickup', lifetime: PICKUP.lifetime, pickupType });
  return eid;
}

export function loadPickup(world: World, eid: EntityId, pickup: Own<'pickup'>): void {
  const { Pickup, Lifetime } = world.components;
  attach(world, eid, Pickup, { ...pickup, type: PICKUP_TYPES.indexOf(pickup.pickupType) });
  attach(world, eid, Lifetime, { ticks: pickup.lifetime });
  attachHull(world, eid, PICKUP_SHAPES[pickup.pickupType]);
}

export function savePickup(world: World, eid: EntityId): Own<'pickup'> {
  const pickupType = PICKUP_TYPES[world.components.Pickup.type[eid]];
  return { kind: 'pickup', lifetime: lifetimeOf(world, eid), pickupType };
}
