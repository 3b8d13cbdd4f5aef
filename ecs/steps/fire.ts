import { type EntityId, hasComponent, query } from 'bitecs';
import type { Input } from '../../shared/input.ts';
import { polar } from '../../shared/maths/trig.ts';
import { add } from '../../shared/maths/vector.ts';
import { GUN } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import { newBullet } from '../kinds/bullet.ts';
import { angleOf, locationOf, velocityOf } from '../read.ts';
import { inIdOrder, type World } from '../world.ts';

/**
 * Fires the ship's gun. The power-ups can be combined: rapid shortens the wait between shots,
 * spread fires more bullets, and pierce lets each bullet hit several targets.
 */
export function fire(world: World, input: Input): void {
  if (!input.fire) return;
  const { Pilot, Gun, Location, Rapid, Spread } = world.components;
  for (const ship of inIdOrder(world, query(world, [Pilot, Gun, Location]))) {
    if (Gun.cooldown[ship] > 0) continue;
    const offsets = hasComponent(world, ship, Spread) ? GUN.spreadAngles : [0];
    for (const offset of offsets) shoot(world, ship, offset);
    Gun.cooldown[ship] = hasComponent(world, ship, Rapid) ? GUN.rapidCooldown : Gun.reload[ship];
    announce(world, 'shot', ship);
  }
}

function shoot(world: World, ship: EntityId, offset: number): void {
  const heading = angleOf(world, ship);
  const angle = heading + offset;
  const location = add(locationOf(world, ship), polar(heading, GUN.muzzle));
  const velocity = add(velocityOf(world, ship), polar(angle, GUN.bulletSpeed));
  const health = hasComponent(world, ship, world.components.Pierce) ? GUN.pierceHealth : 1;
  newBullet(world, { location, velocity, angle }, 'player', health);
}
