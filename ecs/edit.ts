/** Helper functions that the systems use to add entities, components and events to a world. */
import { addComponent, addEntity, type EntityId, hasComponent } from 'bitecs';
import type { GameEvent } from '../shared/events.ts';
import type { Shape } from '../shared/shape.ts';
import type { Motion } from '../shared/state.ts';
import { lengthen, RESERVED_FIELD } from './components.ts';
import { locationOf, shapeOf } from './read.ts';
import type { World } from './world.ts';

const ZERO = { x: 0, y: 0 };

/**
 * Like `Partial<Motion>`, but a field may also be set to `undefined`. `Partial` forbids that when
 * the compiler option `exactOptionalPropertyTypes` is on.
 */
type OptionalMotion = { [Key in keyof Motion]?: Motion[Key] | undefined };

/** An array with one number for each entity: any typed array, or a plain `number[]`. */
type NumberColumn = { [eid: EntityId]: number; readonly length: number };

/**
 * Creates an entity with the components Serial, Location, Velocity and Spin. Returns its entity id.
 *
 * Adding an entity may replace every component's arrays with longer copies. So a variable that
 * holds `Location.x` may refer to the old array after you call `spawn`. It is safe to keep
 * `Location` itself in a variable.
 */
export function spawn(world: World, motion: OptionalMotion = {}): EntityId {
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
 * Adds a component to an entity and sets its values. You must give a value for every field, because
 * the arrays may still hold old values from a removed entity. Extra fields in `values` are ignored.
 */
export function attach<Column extends string>(
  world: World,
  eid: EntityId,
  component: Record<Column, NumberColumn>,
  values: NoInfer<Readonly<Record<Column, number>>>,
): void {
  for (const column in component) {
    if (column === 'component') throw new TypeError(RESERVED_FIELD);
    if (typeof values[column] !== 'number') throw new TypeError(`${column} needs a number.`);
    if (eid >= component[column].length) growToFit(world, eid, component, column);
    component[column][eid] = values[column];
  }
  addComponent(world, eid, component);
}

/**
 * Grows one of a component's arrays so that it can hold index `eid`, or throws an error if that is
 * not possible. A component's array can be too short if a program adds the component to a world
 * that already has many entities.
 */
function growToFit(
  world: World,
  eid: EntityId,
  component: Record<string, NumberColumn>,
  column: string,
): void {
  if (Array.isArray(component[column])) return;
  lengthen(world.components, world.components.Serial.id.length);
  if (eid < component[column].length) return;
  throw new RangeError(
    `${column} has no slot ${eid}. Use defineComponents to put its component in world.components, so that it grows with the world, and use an eid from that world.`,
  );
}

/** Gives an entity an outline (the Hull component), so that it can be drawn and can collide. */
export function attachHull(world: World, eid: EntityId, shape: Shape): void {
  attach(world, eid, world.components.Hull, { shape: shape.id, radius: shape.bound });
}

/**
 * Records an event, such as an explosion, at an entity's location. The web page turns events into
 * sounds and visual effects. An entity with no Hull (outline) is invisible, so it produces no
 * events.
 */
export function announce(world: World, type: GameEvent['type'], eid: EntityId): void {
  if (!hasComponent(world, eid, world.components.Hull)) return;
  const { x, y } = locationOf(world, eid);
  world.events.push({ type, x, y, shape: shapeOf(world, eid).id });
}
