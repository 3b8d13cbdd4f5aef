import type { GameEvent } from '../../shared/events.ts';
import { ROCK, SAUCER, SHIP } from '../../shared/tuning.ts';
import { announce, replace } from '../edit.ts';
import { damage } from '../health.ts';
import { Bullet } from '../kinds/bullet.ts';
import { Player } from '../kinds/player.ts';
import { Rock } from '../kinds/rock.ts';
import { Saucer } from '../kinds/saucer.ts';
import { shapeOf, type World } from '../world.ts';
import { findContacts, type Striker, sideOf, type Target } from './contacts.ts';
import { award } from './score.ts';

/** Bullets hit and the ship rams, earliest contact first. `destroy` clears away the dead. */
export function collide(world: World): World {
  // A contact holds records from before any damage. This has the newest version of each.
  const changed = new Map<number, Striker | Target>();
  const latest = <T extends Striker | Target>(thing: T): T =>
    (changed.get(thing.entity.id) as T | undefined) ?? thing;
  const events: GameEvent[] = [];
  let points = 0;

  for (const contact of findContacts(world)) {
    const striker = latest(contact.striker);
    const target = latest(contact.target);
    if (!isSolid(striker) || !isSolid(target) || hasHit(striker, target)) continue;

    const struck = hurt(target, striker.kind === 'player' ? SHIP.ramDamage : 1);
    changed.set(contact.targetId, struck);
    changed.set(contact.strikerId, recoil(striker, target));
    if (struck.health <= 0 && sideOf(striker) === 'player') points += pointsFor(target);
    const { x, y } = striker.entity.location;
    events.push({ type: 'hit', x, y, shape: shapeOf(target).id, by: shapeOf(striker).id });
  }
  return award(announce(replace(world, [...changed.values()]), events), points);
}

/** The dead take no further part, so nothing dies or scores twice. Nor does a ship in its grace. */
function isSolid(thing: Striker | Target): boolean {
  return thing.health > 0 && !(thing.kind === 'player' && thing.grace > 0);
}

function hasHit(striker: Striker, { entity: { id } }: Target): boolean {
  return striker.kind === 'bullet' && (striker.lastHit === id || striker.priorHit === id);
}

function recoil(striker: Striker, target: Target): Striker | Target {
  if (striker.kind === 'player') return hurt(striker, 1);
  return { ...damage(Bullet, striker, 1), lastHit: target.entity.id, priorHit: striker.lastHit };
}

function hurt(target: Target, amount: number): Target {
  switch (target.kind) {
    case 'rock':
      return damage(Rock, target, amount);
    case 'saucer':
      return damage(Saucer, target, amount);
    case 'player':
      if (target.powerUps.shield > 0) return target;
      return { ...damage(Player, target, amount), grace: SHIP.hitGrace };
  }
}

function pointsFor(target: Target): number {
  switch (target.kind) {
    case 'rock':
      return ROCK[target.size].points;
    case 'saucer':
      return SAUCER[target.size].points;
    case 'player':
      return 0;
  }
}
