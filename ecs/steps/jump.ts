import { query } from 'bitecs';
import type { Input } from '../../shared/input.ts';
import { randomPoint } from '../../shared/maths/random.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce, attach } from '../edit.ts';
import { idOf } from '../read.ts';
import { inIdOrder, type World } from '../world.ts';

/** Makes a hyperspace jump: stops the ship at a random place, which may be dangerous. */
export function jump(world: World, input: Input): void {
  if (!input.hyperspace) return;
  const { Pilot, Location, Velocity } = world.components;
  for (const ship of inIdOrder(world, query(world, [Pilot, Location, Velocity]))) {
    if (Pilot.jumpCooldown[ship] > 0) continue;
    announce(world, 'jump', ship);
    attach(world, ship, Location, randomPoint(world, idOf(world, ship), world.field));
    attach(world, ship, Velocity, { x: 0, y: 0 });
    Pilot.jumpCooldown[ship] = SHIP.jumpCooldown;
    announce(world, 'arrival', ship);
  }
}
