import { addComponent, type EntityId } from 'bitecs';
import type { Own, Owner } from '../../shared/kinds.ts';
import { BULLET_SHAPES } from '../../shared/shapes.ts';
import type { Motion } from '../../shared/state.ts';
import { GUN, SAUCERS } from '../../shared/tuning.ts';
import { attach, attachHull, spawn } from '../edit.ts';
import { healthOf, lifetimeOf, sideOf } from '../read.ts';
import type { World } from '../world.ts';

/** `health` is the number of targets that the bullet can hit. */
export function newBullet(
  world: World,
  motion: Partial<Motion>,
  owner: Owner,
  health: number,
): EntityId {
  const lifetime = owner === 'player' ? GUN.bulletLifetime : SAUCERS.bulletLifetime;
  const eid = spawn(world, motion);
  loadBullet(world, eid, { kind: 'bullet', health, lifetime, owner, lastHit: 0, priorHit: 0 });
  return eid;
}

export function loadBullet(world: World, eid: EntityId, bullet: Own<'bullet'>): void {
  const { Bullet, Health, Lifetime, Friend, Foe } = world.components;
  attach(world, eid, Bullet, bullet);
  attach(world, eid, Health, { points: bullet.health });
  attach(world, eid, Lifetime, { ticks: bullet.lifetime });
  attachHull(world, eid, BULLET_SHAPES[bullet.owner]);
  addComponent(world, eid, bullet.owner === 'player' ? Friend : Foe);
}

export function saveBullet(world: World, eid: EntityId): Own<'bullet'> {
  const { Bullet } = world.components;
  return {
    kind: 'bullet',
    health: healthOf(world, eid),
    lifetime: lifetimeOf(world, eid),
    owner: sideOf(world, eid) ?? 'saucer',
    lastHit: Bullet.lastHit[eid],
    priorHit: Bullet.priorHit[eid],
  };
}
