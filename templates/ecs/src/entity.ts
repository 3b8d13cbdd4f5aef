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
  /** The ship is protected from crashes until `safeTicks` has counted down to 0. */
  readonly Player: { thrusting: boolean[]; reloadTicks: number[]; safeTicks: number[] };
  readonly Rock: { size: number[] };
  /** Marks an entity that breaks rocks. A component with no fields, like this one, is a "tag". */
  readonly Bullet: object;
  /** Marks an entity that destroys the player's ship by touching it. */
  readonly Hazard: object;
}

/** Creates empty component arrays. Each world (one game) gets new arrays, so none are shared. */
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
