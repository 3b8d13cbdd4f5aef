/** Handles collisions: deals damage, collects pickups and removes destroyed entities. */
import { type Contact, contactOrder } from '../shared/contact.ts';
import { reachOf } from '../shared/grid.ts';
import type { Owner } from '../shared/kinds.ts';
import { impactTime, MISS } from '../shared/maths/impact.ts';
import { random } from '../shared/maths/random.ts';
import { SHIP_SHAPE } from '../shared/shapes.ts';
import { PICKUP, POWER_UP_TICKS, ROCK, SAUCER, SHIP } from '../shared/tuning.ts';
import { Bullet, Rock, Saucer, Ship } from './entities.ts';
import { addPickup, addRock } from './spawning.ts';
import { addEvent, type World } from './world.ts';

type Striker = Bullet | Ship;
type Target = Rock | Saucer | Ship;

export function collide(world: World): void {
  let points = 0;
  for (const { striker, target } of findContacts(world)) {
    if (!isSolid(striker) || !isSolid(target)) continue;
    if (striker instanceof Bullet) {
      if (striker.lastHit === target.id || striker.priorHit === target.id) continue;
      striker.priorHit = striker.lastHit;
      striker.lastHit = target.id;
    }
    hurt(target, striker instanceof Ship ? SHIP.ramDamage : 1);
    hurt(striker, 1);
    if (target.health <= 0 && sideOf(striker) === 'player') points += pointsFor(target);
    const { x, y, shape } = striker;
    world.events.push({ type: 'hit', x, y, shape: target.shape.id, by: shape.id });
  }
  award(world, points);
}

function findContacts(world: World): Contact<Striker, Target>[] {
  const { ship, grid, field } = world;
  const strikers: Striker[] = ship ? [...world.bullets, ship] : world.bullets;
  grid.reset(field, strikers.length);
  strikers.forEach(({ x, y, vx, vy, shape }, index) => {
    grid.addStriker(index, x, y, reachOf(shape.bound, vx, vy));
  });

  const targets: Target[] = [];
  const consider = (target: Target): void => {
    const reach = reachOf(target.shape.bound, target.vx, target.vy);
    if (grid.addTarget(targets.length, target.x, target.y, reach)) targets.push(target);
  };
  for (const rock of world.rocks) consider(rock);
  for (const saucer of world.saucers) consider(saucer);
  if (ship) consider(ship);

  const contacts: Contact<Striker, Target>[] = [];
  grid.eachPair((strikerIndex, targetIndex) => {
    const [striker, target] = [strikers[strikerIndex], targets[targetIndex]];
    if (sideOf(striker) === sideOf(target)) return;
    const time = impactTime(striker, target, field);
    if (time === MISS) return;
    contacts.push({ striker, target, time, strikerId: striker.id, targetId: target.id });
  });
  return contacts.sort(contactOrder);
}

function sideOf(entity: Striker | Target): Owner | undefined {
  if (entity instanceof Bullet) return entity.owner;
  if (entity instanceof Rock) return undefined;
  return entity instanceof Saucer ? 'saucer' : 'player';
}

function pointsFor(target: Target): number {
  if (target instanceof Ship) return 0;
  return target instanceof Rock ? ROCK[target.size].points : SAUCER[target.size].points;
}

function isSolid(entity: Striker | Target): boolean {
  return entity.health > 0 && !(entity instanceof Ship && entity.grace > 0);
}

function hurt(entity: Striker | Target, amount: number): void {
  if (entity instanceof Ship) {
    if (entity.shield > 0) return;
    entity.grace = SHIP.hitGrace;
  }
  entity.health -= amount;
}

function award(world: World, points: number): void {
  const before = Math.floor(world.score / SHIP.pointsPerLife);
  world.score += points;
  const earned = Math.floor(world.score / SHIP.pointsPerLife) - before;
  if (earned === 0 || world.lives === 0) return;
  world.lives += earned;
  world.events.push({ type: 'extraLife', x: 0, y: 0, shape: SHIP_SHAPE.id });
}

export function collect(world: World): void {
  const { ship, pickups, field } = world;
  if (!ship || ship.health <= 0) return;
  // Find all the pickups before applying any. Collecting a shield changes the ship's outline, which
  // would change which other pickups touch it.
  for (const pickup of pickups.filter((each) => impactTime(ship, each, field) !== MISS)) {
    const type = pickup.pickupType;
    if (type === 'repair') ship.health = Math.max(ship.health, SHIP.armour);
    if (type === 'shield') ship.setShield(POWER_UP_TICKS.shield);
    if (type === 'rapid' || type === 'spread' || type === 'pierce')
      ship[type] = POWER_UP_TICKS[type];
    addEvent(world, 'pickup', pickup);
    pickups.splice(pickups.indexOf(pickup), 1);
  }
}

export function destroy(world: World): void {
  removeDead(world.bullets);
  for (const saucer of removeDead(world.saucers)) addEvent(world, 'explosion', saucer);
  for (const rock of removeDead(world.rocks)) {
    addEvent(world, 'explosion', rock);
    for (const piece of ROCK[rock.size].splitsInto) addRock(world, piece, rock);
    if (random(world, rock.id, 'drop') < PICKUP.dropChance) addPickup(world, rock);
  }
  if (!world.ship || world.ship.health > 0) return;
  addEvent(world, 'explosion', world.ship);
  world.ship = null;
  if (world.mode === 'classic') world.lives--;
}

/** Removes the entities that have no health left from the array, and returns them. */
function removeDead<T extends { health: number }>(entities: T[]): T[] {
  const dead: T[] = [];
  let kept = 0;
  for (const entity of entities) {
    if (entity.health > 0) entities[kept++] = entity;
    else dead.push(entity);
  }
  entities.length = kept;
  return dead;
}
