/** The functions that add entities, components and events to a world. */
import { addComponent, addEntity, type EntityId, hasComponent } from 'bitecs';
import type { GameEvent } from '../shared/events.ts';
import type { Shape } from '../shared/shape.ts';
import type { Motion } from '../shared/state.ts';
import { lengthen } from './components.ts';
import { RESERVED_FIELD } from './internals.ts';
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
 * Creates an entity with a game id, a location, a velocity and a spin. This may replace every
 * column with a longer copy, so keep `Location` in a variable, and not `Location.x`.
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
 * Adds a component and sets its values. Every field needs a value, because the columns may still
 * hold a removed entity's data. Extra fields in `values` are ignored.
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

/** A column can be too short if a program adds its component to a world that has many entities. */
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

/** Gives an entity a shape, so that it can be drawn and can collide. */
export function attachHull(world: World, eid: EntityId, shape: Shape): void {
  attach(world, eid, world.components.Hull, { shape: shape.id, radius: shape.bound });
}

/**
 * Adds an event, such as an explosion, which the page turns into a sound and a visual effect. An
 * entity with no Hull is invisible, so it has no events.
 */
export function announce(world: World, type: GameEvent['type'], eid: EntityId): void {
  if (!hasComponent(world, eid, world.components.Hull)) return;
  const { x, y } = locationOf(world, eid);
  world.events.push({ type, x, y, shape: shapeOf(world, eid).id });
}
