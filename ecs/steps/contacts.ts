/** Finds which entities touch. The `collide` and `collect` systems decide what happens then. */
import { type EntityId, hasComponent, Not, Or, query } from 'bitecs';
import { type Contact, contactOrder } from '../../shared/contact.ts';
import { reachOf } from '../../shared/grid.ts';
import { type Body, impactTime, MISS } from '../../shared/maths/impact.ts';
import { SHIP_SHAPE } from '../../shared/shapes.ts';
import { angleOf, idOf, shapeOf, sideOf } from '../read.ts';
import type { World } from '../world.ts';

/**
 * Returns this tick's collisions, earliest first. In each collision, a striker (a bullet or the
 * ship) touched a target. Entities on the same team, such as the ship and its own bullet, do not
 * collide.
 */
export function findContacts(world: World): Contact<EntityId, EntityId>[] {
  const { Bullet, Pilot, Target, Location, Velocity, Hull } = world.components;
  const { grid } = world;
  const { x, y } = Location;
  const { x: vx, y: vy } = Velocity;
  const { radius } = Hull;

  const strikers = query(world, [Or(Bullet, Pilot), Location, Velocity, Hull]);
  grid.reset(world.field, strikers.length);
  for (let i = 0; i < strikers.length; i++) {
    const eid = strikers[i];
    grid.addStriker(eid, x[eid], y[eid], reachOf(radius[eid], vx[eid], vy[eid]));
  }

  const targets = query(world, [Target, Location, Velocity, Hull]);
  for (let i = 0; i < targets.length; i++) {
    const eid = targets[i];
    grid.addTarget(eid, x[eid], y[eid], reachOf(radius[eid], vx[eid], vy[eid]));
  }
  for (const eid of query(world, [Target, Location, Not(Velocity), Hull])) {
    grid.addTarget(eid, x[eid], y[eid], radius[eid]);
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

function areAllies(world: World, a: EntityId, b: EntityId): boolean {
  const side = sideOf(world, a);
  return a === b || (side !== undefined && side === sideOf(world, b));
}

/**
 * These two objects describe the two entities in a collision test. Every test reuses these objects,
 * so that no memory is allocated.
 */
const first: Body = { shape: SHIP_SHAPE, x: 0, y: 0, vx: 0, vy: 0, angle: 0 };
const second: Body = { ...first };

/**
 * Returns the time at which two entities first touched, from 0 (the start of this tick) to 1 (its
 * end). Returns MISS if they did not touch. Both entities must have a Location and a Hull.
 */
export function timeOfTouch(world: World, a: EntityId, b: EntityId): number {
  return impactTime(readBody(world, a, first), readBody(world, b, second), world.field);
}

function readBody(world: World, eid: EntityId, body: Body): Body {
  const { Location, Velocity } = world.components;
  body.shape = shapeOf(world, eid);
  body.x = Location.x[eid];
  body.y = Location.y[eid];
  const moves = hasComponent(world, eid, Velocity);
  body.vx = moves ? Velocity.x[eid] : 0;
  body.vy = moves ? Velocity.y[eid] : 0;
  body.angle = angleOf(world, eid);
  return body;
}
