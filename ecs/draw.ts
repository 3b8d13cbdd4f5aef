import { type EntityId, type QueryResult, query } from 'bitecs';
import { beginFrame, type Frame } from '../shared/frame.ts';
import { checkView, isInView, type View } from '../shared/view.ts';
import { flagOf, has } from './internals.ts';
import { savePlayer } from './kinds/player.ts';
import { shapeOf } from './read.ts';
import { findShip, type World } from './world.ts';

/**
 * Fills `frame` with the entities that have a Location and a Hull. With a `view`, it includes only
 * the ship and the entities inside the view.
 */
export function draw(world: World, frame: Frame, view?: View): Frame {
  const within = checkView(view);
  const { Serial, Hull, Location, Velocity, Spin, Health, Lifetime } = world.components;
  // The loop tests six components of each entity in every frame, so it uses the faster `has`.
  const optional = [Serial, Hull, Velocity, Spin, Health, Lifetime];
  const [serial, hull, velocity, spin, health, lifetime] = optional.map((component) =>
    flagOf(world, component),
  );
  const ship = findShip(world);
  const placed = query(world, [Location]);
  const seen = within ? inView(world, placed, within, ship) : placed;
  beginFrame(frame, world, placed.length);
  frame.count = 0;

  for (let i = 0; i < seen.length; i++) {
    const eid = seen[i];
    if (!has(eid, hull)) continue;
    const row = frame.count++;
    frame.id[row] = has(eid, serial) ? Serial.id[eid] : 0;
    frame.shape[row] = Hull.shape[eid];
    frame.x[row] = Location.x[eid];
    frame.y[row] = Location.y[eid];
    frame.vx[row] = has(eid, velocity) ? Velocity.x[eid] : 0;
    frame.vy[row] = has(eid, velocity) ? Velocity.y[eid] : 0;
    frame.angle[row] = has(eid, spin) ? Spin.angle[eid] : 0;
    frame.rotation[row] = has(eid, spin) ? Spin.rotation[eid] : 0;
    frame.health[row] = has(eid, health) ? Health.points[eid] : 0;
    frame.lifetime[row] = has(eid, lifetime) ? Lifetime.ticks[eid] : 0;
    if (eid !== ship) continue;
    const { thrusting, jumpCooldown, grace, powerUps } = savePlayer(world, ship);
    frame.ship = { row, thrusting, jumpCooldown, grace, powerUps };
    frame.shape[row] = shapeOf(world, ship).id;
  }
  return frame;
}

/** This loop visits every entity in the game, so it reads only the location. */
function inView(world: World, placed: QueryResult, view: View, ship = -1): EntityId[] {
  const { x, y } = world.components.Location;
  const { field } = world;
  const found: EntityId[] = [];
  for (let i = 0; i < placed.length; i++) {
    const eid = placed[i];
    if (isInView(x[eid], y[eid], view, field) || eid === ship) found.push(eid);
  }
  return found;
}
