// An entity is only a number: its entity id, or `eid`. Its data is stored in components.
// A component has one array for each field, so an entity's x coordinate is `Location.x[eid]`.
import type { Shape } from './shapes.ts';

export interface Components {
  readonly Location: { x: number[]; y: number[]; angle: number[] };
  /** `rotation` is the turning speed, which is added to the entity's angle in each tick. */
  readonly Velocity: { x: number[]; y: number[]; rotation: number[] };
  /** What the entity looks like, and how large it is when it is drawn or hit. */
  readonly Body: { shape: Shape[]; radius: number[] };
  /** The number of ticks that the entity has left before it is removed. */
  readonly Lifetime: { ticks: number[] };
  /** The ship cannot crash until its `safeTicks` timer has run out. */
  readonly Player: { thrusting: boolean[]; reloadTicks: number[]; safeTicks: number[] };
  readonly Rock: { size: number[] };
  /** A component with no fields is called a tag. This tag marks an entity that breaks rocks. */
  readonly Bullet: object;
  /** This tag marks an entity that destroys the ship when they touch. */
  readonly Hazard: object;
}

/** Returns empty components. Each world has its own, so two worlds never share any data. */
export function createComponents(): Components {
  return {
    Location: { x: [], y: [], angle: [] },
    Velocity: { x: [], y: [], rotation: [] },
    Body: { shape: [], radius: [] },
    Lifetime: { ticks: [] },
    Player: { thrusting: [], reloadTicks: [], safeTicks: [] },
    Rock: { size: [] },
    Bullet: {},
    Hazard: {},
  };
}
