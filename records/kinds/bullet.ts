import type { Own, Owner } from '../../shared/kinds.ts';
import { BULLET_SHAPES } from '../../shared/shapes.ts';
import { GUN, SAUCERS } from '../../shared/tuning.ts';
import type { Entity, HasHealth, HasLifetime, Kind } from '../entity.ts';
import { field } from '../lens.ts';

/** A bullet. Its `health` is the number of targets that it can still hit before it is removed. */
export interface Bullet extends Own<'bullet'> {
  readonly entity: Entity;
}

export const Bullet: Kind<Bullet> & HasHealth<Bullet> & HasLifetime<Bullet> = {
  tag: 'bullet',
  entity: { get: (bullet) => bullet.entity, set: (bullet, entity) => ({ ...bullet, entity }) },
  health: field('health'),
  // This getter and setter are written by hand, because the helper `field('lifetime')` creates
  // slower ones. Speed matters here, because every bullet's lifetime changes in every tick.
  lifetime: {
    get: (bullet) => bullet.lifetime,
    set: (bullet, lifetime) => ({ ...bullet, lifetime }),
  },
  side: (bullet) => bullet.owner,
  shape: (bullet) => BULLET_SHAPES[bullet.owner],
};

export function newBullet(entity: Entity, owner: Owner, health: number): Bullet {
  const lifetime = owner === 'player' ? GUN.bulletLifetime : SAUCERS.bulletLifetime;
  return { kind: 'bullet', entity, health, lifetime, owner, lastHit: 0, priorHit: 0 };
}
