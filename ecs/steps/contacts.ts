/** Finds which entities touch. The `collide` and `collect` steps decide what happens then. */
import { type EntityId, Not, Or, query } from 'bitecs';
import { type Contact, contactOrder } from '../../shared/contact.ts';
import { reachOf } from '../../shared/grid.ts';
import { type Body, impactTime, MISS } from '../../shared/maths/impact.ts';
import { angleOf, idOf, shapeOf, sideOf, velocityOf } from '../read.ts';
import type { World } from '../world.ts';

/**
 * Returns this tick's contacts, earliest first. In a contact, a striker (a bullet or the ship)
 * touches a target that is not on its own side.
 */
export function findContacts(world: World): Contact<EntityId, EntityId>[] {
  const { Bullet, Pilot, Target, Location, Velocity, Hull } = world.components;
  const { grid } = world;

  const strikers = query(world, [Or(Bullet, Pilot), Location, Velocity, Hull]);
  grid.reset(world.field, strikers.length);
  for (const eid of strikers) {
    const reach = reachOf(Hull.radius[eid], Velocity.x[eid], Velocity.y[eid]);
    grid.addStriker(eid, Location.x[eid], Location.y[eid], reach);
  }
  addMovingTargets(world);
  for (const eid of query(world, [Target, Location, Not(Velocity), Hull])) {
    grid.addTarget(eid, Location.x[eid], Location.y[eid], Hull.radius[eid]);
  }

  const contacts: Contact<EntityId, EntityId>[] = [];
  grid.eachPair((striker, target) => {
    if (areAllies(world, striker, target)) return;
    const time = timeOfTouch(world, striker, target);
    if (time === MISS) return;
    contacts.push({
      striker,
      target,
      time,
      strikerId: idOf(world, striker),
      targetId: idOf(world, target),
    });
  });
  return contacts.sort(contactOrder);
}

function addMovingTargets(world: World): void {
  const { Target, Location, Velocity, Hull } = world.components;
  // This is the slowest loop in a large game, and it is clearly faster with an index and with the
  // columns in variables. Keeping columns in variables is safe here, because it adds no entities.
  const { x, y } = Location;
  const { x: vx, y: vy } = Velocity;
  const { radius } = Hull;
  const targets = query(world, [Target, Location, Velocity, Hull]);
  for (let i = 0; i < targets.length; i++) {
    const eid = targets[i];
    world.grid.addTarget(eid, x[eid], y[eid], reachOf(radius[eid], vx[eid], vy[eid]));
  }
}

function areAllies(world: World, a: EntityId, b: EntityId): boolean {
  const side = sideOf(world, a);
  return a === b || (side !== undefined && side === sideOf(world, b));
}

/**
 * Returns when two entities first touched, from 0 (the tick's start) to 1 (its end), or MISS. Both
 * must have a Location and a Hull.
 */
export function timeOfTouch(world: World, a: EntityId, b: EntityId): number {
  return impactTime(bodyOf(world, a), bodyOf(world, b), world.field);
}

function bodyOf(world: World, eid: EntityId): Body {
  const { Location } = world.components;
  const x = Location.x[eid];
  const y = Location.y[eid];
  const { x: vx, y: vy } = velocityOf(world, eid);
  return { shape: shapeOf(world, eid), x, y, vx, vy, angle: angleOf(world, eid) };
}
