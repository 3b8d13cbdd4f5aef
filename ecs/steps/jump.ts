import type { Input } from '../../shared/input.ts';
import { randomPoint } from '../../shared/maths/random.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import { findShip, type World } from '../world.ts';

/** Hyperspace: the ship comes to rest at a random place, which need not be a safe one. */
export function jump(world: World, input: Input): void {
  const { Pilot, Serial, Location, Velocity } = world.components;
  const ship = input.hyperspace ? findShip(world) : undefined;
  if (ship === undefined || Pilot.jumpCooldown[ship] > 0) return;

  announce(world, 'jump', ship);
  const { x, y } = randomPoint(world, Serial.id[ship], world.field);
  Location.x[ship] = x;
  Location.y[ship] = y;
  Velocity.x[ship] = 0;
  Velocity.y[ship] = 0;
  Pilot.jumpCooldown[ship] = SHIP.jumpCooldown;
  announce(world, 'arrival', ship);
}
