import { type EntityId, hasComponent, Not, query } from 'bitecs';
import { aimError } from '../../shared/difficulty.ts';
import { randomAngle, randomBetween } from '../../shared/maths/random.ts';
import { towards } from '../../shared/maths/torus.ts';
import { polar } from '../../shared/maths/trig.ts';
import { length, rotate, scale } from '../../shared/maths/vector.ts';
import type { Vector } from '../../shared/state.ts';
import { SAUCERS } from '../../shared/tuning.ts';
import { announce } from '../edit.ts';
import { newBullet } from '../kinds/bullet.ts';
import { idOf, locationOf, sideOf } from '../read.ts';
import { atZero, findShip, type World } from '../world.ts';

/**
 * Fires every Gun that has no Pilot. An entity with Aim aims at the ship, and any other shoots at
 * random.
 */
export function attack(world: World): void {
  const { Gun, Location, Pilot, Bullet } = world.components;
  const guns = query(world, [Gun, Location, Not(Pilot)]);
  const ready = atZero(world, guns, Gun.cooldown);
  if (ready.length === 0) return;

  const ship = findShip(world);
  for (const eid of ready) {
    const location = { x: Location.x[eid], y: Location.y[eid] };
    const velocity = aimedShot(world, eid, ship) ?? wildShot(world, eid);
    const side = sideOf(world, eid);
    const bullet = newBullet(world, { location, velocity }, side ?? 'saucer', 1);
    // A shooter with no side could be hit by its own bullet, so the bullet counts it as already
    // hit.
    if (!side) Bullet.lastHit[bullet] = idOf(world, eid);
    Gun.cooldown[eid] = Gun.reload[eid];
    announce(world, 'shot', eid);
  }
}

/** Returns the velocity of a bullet aimed at the ship, or null if this entity cannot aim at it. */
function aimedShot(world: World, eid: EntityId, ship: EntityId | undefined): Vector | null {
  if (!hasComponent(world, eid, world.components.Aim) || ship === undefined) return null;
  const gap = towards(locationOf(world, eid), locationOf(world, ship), world.field);
  const distance = length(gap);
  if (distance === 0 || distance > SAUCERS.sight) return null;
  const error = randomBetween(world, idOf(world, eid), 'aim', -1, 1) * aimError(world.wave);
  return rotate(scale(gap, SAUCERS.bulletSpeed / distance), error);
}

function wildShot(world: World, eid: EntityId): Vector {
  return polar(randomAngle(world, idOf(world, eid), 'aim'), SAUCERS.bulletSpeed);
}
