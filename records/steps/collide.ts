import type { GameEvent } from '../../shared/events.ts';
import { SHIP } from '../../shared/tuning.ts';
import { announce, eventAt, replace } from '../edit.ts';
import { damage, hasHealth, isAlive } from '../health.ts';
import { idOf, lensesOf, type Thing } from '../kinds.ts';
import type { World } from '../world.ts';
import { findContacts, type Striker, sideOf } from './contacts.ts';
import { award } from './score.ts';

/**
 * Applies the damage and the score for each collision in this tick, earliest first. In each
 * collision, a striker (a bullet or the ship) hits a target. Entities with no health left are
 * removed later, by the `destroy` step.
 */
export function collide(world: World): World {
  // A contact refers to the records as they were before this step. An entity can be hit more than
  // once in a tick, so this map keeps the newest version of each damaged entity, by id.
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
 * Returns true if the entity can collide. A dead entity cannot, so nothing is destroyed or scored
 * twice. A ship also cannot collide during its grace period, after it respawns or takes damage.
 */
function isSolid(thing: Thing): boolean {
  return !isDead(thing) && !lensesOf(thing).grace?.get(thing);
}

function isDead(thing: Thing): boolean {
  const lenses = lensesOf(thing);
  return hasHealth(lenses) && !isAlive(lenses, thing);
}

/** Returns true if a bullet has already hit this target, so a piercing bullet hits it only once. */
function hasHit(striker: Striker, target: Thing): boolean {
  return striker.kind === 'bullet' && [striker.lastHit, striker.priorHit].includes(idOf(target));
}

/** Returns the striker after a hit: it takes 1 damage, and a bullet remembers what it hit. */
function recoil(striker: Striker, target: Thing): Striker {
  const spent = hurt(striker, 1);
  if (spent.kind !== 'bullet') return spent;
  return { ...spent, lastHit: idOf(target), priorHit: spent.lastHit };
}

/** Returns the entity after taking damage, unless it has a shield or has no health to lose. */
function hurt<T extends Thing>(thing: T, amount: number): T {
  const lenses = lensesOf(thing);
  if (!hasHealth(lenses) || lenses.shield?.get(thing)) return thing;
  const damaged = damage(lenses, thing, amount);
  return lenses.grace ? lenses.grace.set(damaged, SHIP.hitGrace) : damaged;
}
