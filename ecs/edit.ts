/** Helper functions that the systems use to add entities, components and events to a world. */
import { addComponent, addEntity, type EntityId, hasComponent } from 'bitecs';
import type { GameEvent } from '../shared/events.ts';
import type { Shape } from '../shared/shape.ts';
import type { Motion } from '../shared/state.ts';
import { lengthen } from './components.ts';
import { locationOf, shapeOf } from './read.ts';
import type { World } from './world.ts';

const ZERO = { x: 0, y: 0 };

/** Like `Partial<Motion>`, but it also allows `undefined` under `exactOptionalPropertyTypes`. */
type OptionalMotion = { [Key in keyof Motion]?: Motion[Key] | undefined };

/** A column of numbers: any typed array, or a plain `number[]`. */
type NumberColumn = { [eid: EntityId]: number; readonly length: number };

/**
 * Creates an entity with a Serial, a Location, a Velocity and a Spin, and returns its entity id.
 *
 * Adding an entity may replace every column with a longer array. So do not keep a column such as
 * `Location.x` in a variable while you call `spawn`. Keeping the component `Location` is safe.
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
 * Adds a component to an entity and sets its values. Every column needs a value, because the
 * entity's slot may still hold values from a removed entity. Extra fields in `values` are ignored.
 */
export function attach<Column extends string>(
  world: World,
  eid: EntityId,
  component: Record<Column, NumberColumn>,
  values: NoInfer<Readonly<Record<Column, number>>>,
): void {
  for (const column in component) {
    if (typeof values[column] !== 'number') throw new TypeError(`${column} needs a number.`);
    if (eid >= component[column].length) growToFit(world, eid, component, column);
    component[column][eid] = values[column];
  }
  addComponent(world, eid, component);
}

/**
 * Grows a column that is too short for `eid`, or throws an error if it cannot. A column can be too
 * short if its component was added to `world.components` after the other columns last grew.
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

/** Gives an entity a shape, which it needs in order to be drawn and to collide. */
export function attachHull(world: World, eid: EntityId, shape: Shape): void {
  attach(world, eid, world.components.Hull, { shape: shape.id, radius: shape.bound });
}

/**
 * Records an event, such as an explosion, at an entity's location. The page turns events into
 * sounds and visual effects. An entity with no Hull is invisible, so it produces no events.
 */
export function announce(world: World, type: GameEvent['type'], eid: EntityId): void {
  if (!hasComponent(world, eid, world.components.Hull)) return;
  const { x, y } = locationOf(world, eid);
  world.events.push({ type, x, y, shape: shapeOf(world, eid).id });
}
