import type { Own, Owner } from '../../shared/kinds.ts';
import { BULLET_SHAPES } from '../../shared/shapes.ts';
import { GUN, SAUCERS } from '../../shared/tuning.ts';
import type { HasShape, HasSide, HasTag } from '../capabilities.ts';
import type { Entity, HasEntity, HasHealth, HasLifetime } from '../entity.ts';
import { field } from '../lens.ts';

export interface Bullet extends Own<'bullet'> {
  readonly kind: 'bullet';
  readonly entity: Entity;
  /** The number of targets that the bullet can still hit. */
  readonly health: number;
  readonly lifetime: number;
  readonly owner: Owner;
  /** The game ids of the last two targets that it hit, or 0. */
  readonly lastHit: number;
  readonly priorHit: number;
}

export const Bullet: HasEntity<Bullet> &
  HasHealth<Bullet> &
  HasLifetime<Bullet> &
  HasSide<Bullet> &
  HasShape<Bullet> &
  HasTag<Bullet> = {
  tag: 'bullet',
  entity: { get: (bullet) => bullet.entity, set: (bullet, entity) => ({ ...bullet, entity }) },
  health: field('health'),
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
