import type { GameEvent } from '../../shared/events.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce, eventAt, replace } from '../edit.ts';
import { damage, hasHealth, isAlive } from '../health.ts';
import { idOf, lensesOf, type Thing } from '../kinds.ts';
import type { World } from '../world.ts';
import { findContacts, type Striker, sideOf } from './contacts.ts';
import { award } from './score.ts';

/**
 * Handles this tick's collisions in the order that they happened, applying damage and adding
 * points. In each collision, a striker (a bullet or the ship) hits a target. Entities with no
 * health left are removed later, by the `destroy` step.
 */
export function collide(world: World): World {
  // An entity can be hit more than once in a tick, but `findContacts` returns each entity as it was
  // before any hit. So this map keeps the newest copy of each damaged entity, by id.
  const changed = new Map<number, Thing>();
  const latest = <T extends Thing>(thing: T): T => (changed.get(idOf(thing)) as T) ?? thing;
  const events: GameEvent[] = [];
  let points = 0;

  for (const contact of findContacts(world)) {
    const striker = latest(contact.striker);
    const target = latest(contact.target);
    if (!isSolid(striker) || !isSolid(target) || hasHit(striker, target)) continue;

    const struck = hurt(target, striker.kind === 'player' ? SHIP.ramDamage : 1);
    changed.set(contact.targetId, struck);
    changed.set(contact.strikerId, recoil(striker, target));
    const { bounty, shape } = lensesOf(target);
    if (bounty && isDead(struck) && sideOf(striker) === 'player') points += bounty(target);
    const { x, y, shape: by } = eventAt('hit', striker);
    events.push({ type: 'hit', x, y, shape: shape(target).id, by });
  }
  return award(announce(replace(world, [...changed.values()]), events), points);
}

/**
 * Returns true if the entity can collide. A dead entity cannot collide, so it is never destroyed
 * twice. The ship also cannot collide for a short time after it appears or takes damage (its "grace
 * period").
 */
function isSolid(thing: Thing): boolean {
  return !isDead(thing) && !lensesOf(thing).grace?.get(thing);
}

function isDead(thing: Thing): boolean {
  const lenses = lensesOf(thing);
  return hasHealth(lenses) && !isAlive(lenses, thing);
}

/**
 * Returns true if `striker` is a bullet that has already hit this target. This stops a piercing
 * bullet from damaging the same target again while it flies through.
 */
function hasHit(striker: Striker, target: Thing): boolean {
  return striker.kind === 'bullet' && [striker.lastHit, striker.priorHit].includes(idOf(target));
}

/**
 * Returns an updated copy of the bullet or ship that hit a target. The bullet or ship takes 1
 * damage. A bullet also stores the target's id, so that it does not hit that target again.
 */
function recoil(striker: Striker, target: Thing): Striker {
  const spent = hurt(striker, 1);
  if (spent.kind !== 'bullet') return spent;
  return { ...spent, lastHit: idOf(target), priorHit: spent.lastHit };
}

/**
 * Returns a damaged copy of the entity. An entity that has a shield, or has no `health` field, is
 * returned unchanged.
 */
function hurt<T extends Thing>(thing: T, amount: number): T {
  const lenses = lensesOf(thing);
  if (!hasHealth(lenses) || lenses.shield?.get(thing)) return thing;
  const damaged = damage(lenses, thing, amount);
  return lenses.grace ? lenses.grace.set(damaged, SHIP.hitGrace) : damaged;
}
