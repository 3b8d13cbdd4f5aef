import { type EntityId, hasComponent } from 'bitecs';
import { SHIP } from '../../shared/tuning.ts';
import { attach } from '../edit.ts';
import { healthOf, idOf, locationOf, shapeOf, sideOf } from '../read.ts';
import type { World } from '../world.ts';
import { findContacts } from './contacts.ts';
import { award } from './score.ts';

/**
 * Applies the damage and points of this tick's contacts, in the order in which they happened. The
 * `destroy` step removes the dead entities later.
 */
export function collide(world: World): void {
  const { Target, Pilot } = world.components;
  let points = 0;

  for (const { striker, target } of findContacts(world)) {
    if (!isSolid(world, striker) || !isSolid(world, target)) continue;
    if (hasHit(world, striker, target)) continue;

    hurt(world, target, hasComponent(world, striker, Pilot) ? SHIP.ramDamage : 1);
    recoil(world, striker, target);
    const isDead = healthOf(world, target) <= 0;
    if (isDead && sideOf(world, striker) === 'player') points += Target.bounty[target];
    const { x, y } = locationOf(world, striker);
    const by = shapeOf(world, striker).id;
    world.events.push({ type: 'hit', x, y, shape: shapeOf(world, target).id, by });
  }
  award(world, points);
}

/** A dead entity cannot collide, so it is never destroyed twice. Nor can an entity in grace. */
function isSolid(world: World, eid: EntityId): boolean {
  return healthOf(world, eid) > 0 && !hasComponent(world, eid, world.components.Grace);
}

/** Stops a piercing bullet from damaging the same target again while it flies through. */
function hasHit(world: World, striker: EntityId, target: EntityId): boolean {
  const { Bullet } = world.components;
  if (!hasComponent(world, striker, Bullet)) return false;
  return [Bullet.lastHit[striker], Bullet.priorHit[striker]].includes(idOf(world, target));
}

/** The striker takes 1 damage too. A bullet also remembers the target, for `hasHit`. */
function recoil(world: World, striker: EntityId, target: EntityId): void {
  const { Bullet } = world.components;
  hurt(world, striker, 1);
  if (!hasComponent(world, striker, Bullet)) return;
  Bullet.priorHit[striker] = Bullet.lastHit[striker];
  Bullet.lastHit[striker] = idOf(world, target);
}

function hurt(world: World, eid: EntityId, amount: number): void {
  const { Health, Shield, Pilot, Grace } = world.components;
  if (!hasComponent(world, eid, Health) || hasComponent(world, eid, Shield)) return;
  Health.points[eid] -= amount;
  if (hasComponent(world, eid, Pilot)) attach(world, eid, Grace, { ticks: SHIP.hitGrace });
}
