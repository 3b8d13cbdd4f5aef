import { aimError } from '../../shared/difficulty.ts';
import { randomAngle, randomBetween } from '../../shared/maths/random.ts';
import { towards } from '../../shared/maths/torus.ts';
import { polar } from '../../shared/maths/trig.ts';
import { length, rotate, scale } from '../../shared/maths/vector.ts';
import type { Vector } from '../../shared/state.ts';
import { SAUCER, SAUCERS } from '../../shared/tuning.ts';
import { announce, eventAt, spawn } from '../edit.ts';
import { canShoot, reload } from '../gun.ts';
import { newBullet } from '../kinds/bullet.ts';
import { Saucer } from '../kinds/saucer.ts';
import { mapShared } from '../list.ts';
import type { World } from '../world.ts';

/** Fires each saucer's gun. A small saucer aims at the ship, and a large one shoots at random. */
export function attack(world: World): World {
  const ready = world.saucers.filter((saucer) => canShoot(Saucer, saucer));
  if (ready.length === 0) return world;

  const bullets = ready.map((saucer, i) => {
    const { location } = saucer.entity;
    const velocity = aimedShot(world, saucer) ?? wildShot(world, saucer);
    return newBullet(
      { id: world.nextId + i, location, velocity, angle: 0, rotation: 0 },
      'saucer',
      1,
    );
  });
  const saucers = mapShared(world.saucers, (saucer) =>
    canShoot(Saucer, saucer) ? reload(Saucer, saucer, SAUCER[saucer.size].cooldown) : saucer,
  );
  const events = ready.map((saucer) => eventAt('shot', saucer));
  return announce(spawn({ ...world, saucers }, bullets), events);
}

/** Returns the velocity of a bullet aimed at the ship, or null if this saucer cannot aim at it. */
function aimedShot(world: World, { entity, size }: Saucer): Vector | null {
  const ship = world.players.at(0);
  if (size !== 'small' || !ship) return null;
  const gap = towards(entity.location, ship.entity.location, world.field);
  const distance = length(gap);
  if (distance === 0 || distance > SAUCERS.sight) return null;
  const error = randomBetween(world, entity.id, 'aim', -1, 1) * aimError(world.wave);
  return rotate(scale(gap, SAUCERS.bulletSpeed / distance), error);
}

function wildShot(world: World, { entity }: Saucer): Vector {
  return polar(randomAngle(world, entity.id, 'aim'), SAUCERS.bulletSpeed);
}
