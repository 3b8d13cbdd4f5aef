import { type EntityId, hasComponent, query, removeEntity } from 'bitecs';
import { PICKUP_TYPES, type PickupType } from '../../shared/kinds.ts';
import { MISS } from '../../shared/maths/impact.ts';
import { POWER_UP_TICKS, SHIP } from '../../shared/tuning.ts';
import { powerUps } from '../components.ts';
import { announce, attach } from '../edit.ts';
import { healthOf } from '../read.ts';
import { findShip, inIdOrder, type World } from '../world.ts';
import { timeOfTouch } from './contacts.ts';

/** Removes each pickup that the ship touched in this tick, and gives the ship its effect. */
export function collect(world: World): void {
  const { Pickup, Location, Hull } = world.components;
  const ship = findShip(world);
  if (ship === undefined || !hasComponent(world, ship, Hull) || healthOf(world, ship) <= 0) return;
  const pickups = query(world, [Pickup, Location, Hull]);
  const taken = pickups.filter((eid) => timeOfTouch(world, ship, eid) !== MISS);

  for (const eid of inIdOrder(world, taken)) {
    grant(world, ship, PICKUP_TYPES[Pickup.type[eid]]);
    announce(world, 'pickup', eid);
    removeEntity(world, eid);
  }
}

/** A power-up is a component with a timer, so collecting it again restarts that timer. */
export function grant(world: World, ship: EntityId, type: PickupType): void {
  const { Health } = world.components;
  if (type !== 'repair') {
    attach(world, ship, powerUps(world.components)[type], { ticks: POWER_UP_TICKS[type] });
  } else if (hasComponent(world, ship, Health)) {
    Health.points[ship] = Math.max(Health.points[ship], SHIP.armour);
  }
}
