// An entity is only a number: its entity id, or `eid`. Its data is stored in components.
// A component has one array for each field, so an entity's x coordinate is `Location.x[eid]`.
import type { SHAPES } from './shapes.ts';

export type ShapeName = keyof typeof SHAPES;

export interface Components {
  readonly Location: { x: number[]; y: number[]; angle: number[] };
  /** `rotation` is the turning speed, which is added to the entity's angle in each tick. */
  readonly Velocity: { x: number[]; y: number[]; rotation: number[] };
  readonly Body: { shape: ShapeName[]; radius: number[] };
  readonly Rock: { size: number[] };
  readonly Gun: { reloadTicks: number[] };
  // When these timers finish, `Lifetime` removes the entity, and the others remove themselves.
  readonly Lifetime: { ticks: number[] };
  readonly Shield: { ticks: number[] };
  readonly Reloading: { ticks: number[] };
  // A component with no fields is a tag. A `Hazard` destroys the ship by touching it.
  readonly Player: object;
  readonly Bullet: object;
  readonly Hazard: object;
  readonly Thrusting: object;
  readonly Firing: object;
}

/** Each world gets arrays of its own, so that two games share nothing. */
export function createComponents(): Components {
  return {
    Location: { x: [], y: [], angle: [] },
    Velocity: { x: [], y: [], rotation: [] },
    Body: { shape: [], radius: [] },
    Rock: { size: [] },
    Gun: { reloadTicks: [] },
    Lifetime: { ticks: [] },
    Shield: { ticks: [] },
    Reloading: { ticks: [] },
    Player: {},
    Bullet: {},
    Hazard: {},
    Thrusting: {},
    Firing: {},
  };
}
