/** The ways in which systems add to a world and change it. Each changes it in place. */
import { addComponent, addEntity, type EntityId, hasComponent } from 'bitecs';
import type { GameEvent } from '../shared/events.ts';
import type { Shape } from '../shared/shape.ts';
import type { Motion } from '../shared/state.ts';
import { type Component, lengthen } from './components.ts';
import { locationOf, shapeOf } from './read.ts';
import type { World } from './world.ts';

const ZERO = { x: 0, y: 0 };

/**
 * A new entity with a Serial, a Location, a Velocity and a Spin. It can replace every column with
 * a longer one, so hold on to a component across it, never to a column.
 */
export function spawn(world: World, motion: Partial<Motion> = {}): EntityId {
  const { Serial, Location, Velocity, Spin } = world.components;
  const { id = world.nextId++, location = ZERO, velocity = ZERO, angle = 0, rotation = 0 } = motion;
  const eid = addEntity(world);
  attach(world, eid, Serial, { id });
  attach(world, eid, Location, location);
  attach(world, eid, Velocity, velocity);
  attach(world, eid, Spin, { angle, rotation });
  return eid;
}

/**
 * Adds a component. It needs a value for every column, since the slot may hold stale ones, and
 * passes over any others.
 */
export function attach<Column extends string>(
  world: World,
  eid: EntityId,
  component: Component<Column>,
  values: NoInfer<Readonly<Record<Column, number>>>,
): void {
  for (const column in component) {
    if (typeof values[column] !== 'number') throw new TypeError(`${column} needs a number.`);
    if (eid >= component[column].length) reach(world, eid, component, column);
    component[column][eid] = values[column];
  }
  addComponent(world, eid, component);
}

/** A component that joined the world late has missed its growth. A plain array grows by itself. */
function reach(world: World, eid: EntityId, component: Component, column: string): void {
  if (Array.isArray(component[column])) return;
  lengthen(world.components, world.components.Serial.id.length);
  if (eid < component[column].length) return;
  throw new RangeError(
    `${column} has no slot ${eid}. Put its component in world.components, whose columns grow with the world, and use an eid from that world.`,
  );
}

export function attachHull(world: World, eid: EntityId, shape: Shape): void {
  attach(world, eid, world.components.Hull, { shape: shape.id, radius: shape.bound });
}

/** An event that happens to an entity, where it is. Nobody sees what happens to one with no Hull. */
export function announce(world: World, type: GameEvent['type'], eid: EntityId): void {
  if (!hasComponent(world, eid, world.components.Hull)) return;
  const { x, y } = locationOf(world, eid);
  world.events.push({ type, x, y, shape: shapeOf(world, eid).id });
}
