/** Finds which entities touch. The `collide` and `collect` steps decide what happens then. */
import { type Contact, contactOrder } from '../../shared/contact.ts';
import { Grid, reachOf } from '../../shared/grid.ts';
import type { Owner } from '../../shared/kinds.ts';
import { type Body, impactTime, MISS } from '../../shared/maths/impact.ts';
import type { Bullet } from '../kinds/bullet.ts';
import type { Player } from '../kinds/player.ts';
import { idOf, lensesOf, type Thing } from '../kinds.ts';
import { eachList, type World } from '../world.ts';

/** A striker is an entity that can hit others. */
export type Striker = Bullet | Player;

/**
 * The grid finds which entities are near each other. One mutable grid is reused for speed. The step
 * is still pure, because the grid is emptied before each use and is not part of any world.
 */
const grid = new Grid();

/**
 * Returns this tick's contacts, earliest first. In a contact, a striker touches a target that is
 * not on its own side.
 */
export function findContacts(world: World): Contact<Striker, Thing>[] {
  const strikers: readonly Striker[] = [...world.bullets, ...world.players];
  grid.reset(world.field, strikers.length);
  strikers.forEach((striker, index) => {
    const { shape, x, y, vx, vy } = bodyOf(striker);
    grid.addStriker(index, x, y, reachOf(shape.bound, vx, vy));
  });

  const targets: Thing[] = [];
  eachList(world, (lenses, list) => {
    if (!lenses.bounty) return;
    for (const target of list) {
      const { location, velocity } = lenses.entity.get(target);
      const reach = reachOf(lenses.shape(target).bound, velocity.x, velocity.y);
      if (grid.addTarget(targets.length, location.x, location.y, reach)) targets.push(target);
    }
  });

  const contacts: Contact<Striker, Thing>[] = [];
  grid.eachPair((strikerIndex, targetIndex) => {
    const [striker, target] = [strikers[strikerIndex], targets[targetIndex]];
    if (sideOf(striker) === sideOf(target)) return;
    const time = timeOfTouch(world, striker, target);
    if (time === MISS) return;
    contacts.push({ striker, target, time, strikerId: idOf(striker), targetId: idOf(target) });
  });
  return contacts.sort(contactOrder);
}

export function sideOf(thing: Thing): Owner | undefined {
  return lensesOf(thing).side?.(thing);
}

/** Returns when two entities first touched, from 0 (the tick's start) to 1 (its end), or MISS. */
export function timeOfTouch(world: World, a: Thing, b: Thing): number {
  return impactTime(bodyOf(a), bodyOf(b), world.field);
}

function bodyOf(thing: Thing): Body {
  const lenses = lensesOf(thing);
  const { location, velocity, angle } = lenses.entity.get(thing);
  const shape = lenses.shape(thing);
  return { shape, x: location.x, y: location.y, vx: velocity.x, vy: velocity.y, angle };
}
