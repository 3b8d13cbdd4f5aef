/**
 * Defines `Shape`: an entity's outline and appearance. The renderer and the autopilot use only
 * shapes, so they do not need to know which kinds exist.
 */
import type { KindName } from './kinds.ts';

/** The corners of a closed polygon. x points to the entity's front, and y to its right. */
export type Outline = readonly (readonly [x: number, y: number])[];

/**
 * Tells the autopilot how to treat an entity. It shoots an 'obstacle' or an 'enemy', and prefers an
 * 'enemy'. It collects a 'prize', avoids a 'hazard', and ignores anything 'harmless'.
 */
export type Role = 'obstacle' | 'enemy' | 'prize' | 'hazard' | 'harmless';

/** A shape as you write it in shapes.ts. `shapeFrom` turns it into a Shape. */
export interface Design {
  readonly kind: KindName;
  readonly role: Role;
  readonly colour: string;
  readonly outline: Outline;
  /** The outline's coordinates are multiplied by this number to get its size in the game. */
  readonly scale?: number;
  /** The entity's full health. One crack is drawn for each point of health that it has lost. */
  readonly health?: number;
  /**
   * The largest radius that the entity can have, if it can grow (as the ship does with a shield).
   */
  readonly bound?: number;
  /** `fill` is the opacity of the shape's inside, and `line` is the width of its outline. */
  readonly fill?: number;
  readonly line?: number;
  /** A decorative line, as a flat list of points: x1, y1, x2, y2... Collision tests ignore it. */
  readonly trim?: readonly number[];
  /** How the entity is drawn when its lifetime is about to end. */
  readonly ending?: 'sudden' | 'fades' | 'blinks';
}

export interface Shape extends Required<Omit<Design, 'outline' | 'scale'>> {
  /** The shape's index in SHAPES. Frames and events refer to a shape by this number. */
  readonly id: number;
  /** The corners of the outline after scaling, as a flat list: x1, y1, x2, y2... */
  readonly points: Float64Array;
  /** The radius of a circle around the centre that contains the whole outline. */
  readonly radius: number;
}

export function shapeFrom(id: number, design: Design): Shape {
  const { kind, role, colour, outline, scale = 1, health = 0 } = design;
  const points = Float64Array.from(outline.flat(), (value) => value * scale);
  const radius = Math.ceil(scale * Math.max(...outline.map(([x, y]) => Math.sqrt(x * x + y * y))));
  const { bound = radius, fill = 0.07, line = 1.9, ending = 'sudden' } = design;
  const trim = (design.trim ?? []).map((value) => value * scale);
  return { id, kind, role, colour, points, radius, health, bound, fill, line, trim, ending };
}
