// An entity is only a number: its entity id, or `eid`. Its data is stored in components.
// A component has one array for each field, so an entity's x coordinate is `Location.x[eid]`.
import type { SHAPES } from './shapes.ts';

export type ShapeName = keyof typeof SHAPES;

const numbers = (): number[] => [];

/** Each world gets components of its own, so that two games share nothing. */
export class Components {
  readonly Location = { x: numbers(), y: numbers(), angle: numbers() };
  /** `rotation` is the turning speed, which is added to the entity's angle in each tick. */
  readonly Velocity = { x: numbers(), y: numbers(), rotation: numbers() };
  readonly Body = { shape: [] as ShapeName[], radius: numbers() };
  readonly Rock = { size: numbers() };
  readonly Gun = { reloadTicks: numbers() };

  // When these timers finish, `Lifetime` removes the entity, and the others remove themselves.
  readonly Lifetime = { ticks: numbers() };
  readonly Shield = { ticks: numbers() };
  readonly Reloading = { ticks: numbers() };

  // A component with no fields is a tag. A `Hazard` destroys the ship by touching it.
  readonly Player = {};
  readonly Bullet = {};
  readonly Hazard = {};
  readonly Thrusting = {};
  readonly Firing = {};
}
