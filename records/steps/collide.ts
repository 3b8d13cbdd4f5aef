import type { GameEvent } from '../../shared/events.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce, eventAt, replace } from '../edit.ts';
import { damage, hasHealth, isAlive } from '../health.ts';
import { idOf, lensesOf, type Thing } from '../kinds.ts';
import type { World } from '../world.ts';
import { findContacts, type Striker, sideOf } from './contacts.ts';
import { award } from './score.ts';

/**
 * Applies the damage and points of this tick's contacts, in the order in which they happened. The
 * `destroy` step removes the dead entities later.
 */
export function collide(world: World): World {
  // An entity can be hit more than once in a tick, but a contact holds the entity as it was before
  // any hit. So this map keeps the newest copy of each damaged entity, by game id.
  const newest = new Map<number, Thing>();
  const latest = <T extends Thing>(thing: T): T => (newest.get(idOf(thing)) as T) ?? thing;
  const events: GameEvent[] = [];
  let points = 0;

  for (const contact of findContacts(world)) {
    const striker = latest(contact.striker);
    const target = latest(contact.target);
    if (!isSolid(striker) || !isSolid(target) || hasHit(striker, target)) continue;

    const struck = hurt(target, striker.kind === 'player' ? SHIP.ramDamage : 1);
    newest.set(contact.targetId, struck);
    newest.set(contact.strikerId, recoil(striker, target));
    const { bounty } = lensesOf(target);
    if (bounty && isDead(struck) && sideOf(striker) === 'player') points += bounty(target);
    events.push(hitEvent(striker, target));
  }
  return award(announce(replace(world, [...newest.values()]), events), points);
}

/** A dead entity cannot collide, so it is never destroyed twice. Nor can an entity in grace. */
function isSolid(thing: Thing): boolean {
  return !isDead(thing) && !isInGrace(thing);
}

function isDead(thing: Thing): boolean {
  const lenses = lensesOf(thing);
  return hasHealth(lenses) && !isAlive(lenses, thing);
}

function isInGrace(thing: Thing): boolean {
  const { grace } = lensesOf(thing);
  return grace !== undefined && grace.get(thing) > 0;
}

function isShielded(thing: Thing): boolean {
  const { shield } = lensesOf(thing);
  return shield !== undefined && shield.get(thing) > 0;
}

/** Stops a piercing bullet from damaging the same target again while it flies through. */
function hasHit(striker: Striker, target: Thing): boolean {
  return striker.kind === 'bullet' && [striker.lastHit, striker.priorHit].includes(idOf(target));
}

/** The striker takes 1 damage too. A bullet also remembers the target, for `hasHit`. */
function recoil(striker: Striker, target: Thing): Striker {
  const spent = hurt(striker, 1);
  if (spent.kind !== 'bullet') return spent;
  return { ...spent, lastHit: idOf(target), priorHit: spent.lastHit };
}

function hurt<T extends Thing>(thing: T, amount: number): T {
  const lenses = lensesOf(thing);
  if (!hasHealth(lenses) || isShielded(thing)) return thing;
  const damaged = damage(lenses, thing, amount);
  return lenses.grace ? lenses.grace.set(damaged, SHIP.hitGrace) : damaged;
}

function hitEvent(striker: Striker, target: Thing): GameEvent {
  const { x, y, shape: by } = eventAt('hit', striker);
  return { type: 'hit', x, y, shape: lensesOf(target).shape(target).id, by };
}
