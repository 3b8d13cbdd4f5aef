/**
 * Defines every shape. The same outline is used for drawing and for collisions, so if you change
 * one, existing replays will no longer play back correctly.
 */
// biome-ignore-all format: one outline per line
import { PALETTE } from '../assets/palette.ts';
import type { Owner, PickupType, RockSize, SaucerSize } from './kinds.ts';
import { type Design, type Outline, type Shape, shapeFrom } from './shape.ts';
import { ROCK, SAUCER, SHIP } from './tuning.ts';

const table: Shape[] = [];

export const SHAPES: readonly Shape[] = table;

function define(design: Design): Shape {
  const shape = shapeFrom(table.length, design);
  table.push(shape);
  return shape;
}

/** The round shape that the ship has while its shield is on. */
export const BUBBLE_SHAPE = define({
  kind: 'player', role: 'harmless', colour: PALETTE.shield,
  outline: [[26, 0], [24, 10], [18.4, 18.4], [10, 24], [0, 26], [-10, 24], [-18.4, 18.4], [-24, 10], [-26, 0], [-24, -10], [-18.4, -18.4], [-10, -24], [0, -26], [10, -24], [18.4, -18.4], [24, -10]],
});

export const SHIP_SHAPE = define({
  kind: 'player', role: 'harmless', colour: PALETTE.ship, health: SHIP.armour,
  bound: BUBBLE_SHAPE.radius,
  outline: [[18, 0], [-12, 12], [-7, 0], [-12, -12]],
});

export const BULLET_SHAPES: Readonly<Record<Owner, Shape>> = {
  player: define({
    kind: 'bullet', role: 'harmless', colour: PALETTE.bullet, fill: 1, line: 1.2,
    outline: [[5, 0], [2, 1.75], [-5, 0], [2, -1.75]],
  }),
  saucer: define({
    kind: 'bullet', role: 'hazard', colour: PALETTE.saucer, fill: 1, line: 1.2,
    outline: [[3, 0], [0, 3], [-3, 0], [0, -3]],
  }),
};

function saucer(size: SaucerSize): Shape {
  const { health, radius: scale } = SAUCER[size];
  return define({
    kind: 'saucer', role: 'enemy', colour: PALETTE.saucer, health, scale, ending: 'fades',
    outline: [[1, 0.08], [0.5, 0.44], [-0.5, 0.44], [-1, 0.08], [-0.42, -0.24], [-0.24, -0.6], [0.24, -0.6], [0.42, -0.24]],
    trim: [-0.98, 0.08, 0.98, 0.08],
  });
}

export const SAUCER_SHAPES = { large: saucer('large'), small: saucer('small') } as const;

/** Each outline has a radius of about 1. There must be ROCK_OUTLINE_COUNT (tuning.ts) of them. */
const ROCK_OUTLINES: readonly Outline[] = [
  [[0.98, 0.1], [0.68, 0.66], [0.2, 0.78], [-0.24, 0.96], [-0.82, 0.52], [-0.96, -0.14], [-0.58, -0.5], [-0.38, -0.9], [0.3, -0.94], [0.82, -0.5]],
  [[0.94, 0.3], [0.42, 0.9], [-0.3, 0.92], [-0.52, 0.52], [-0.96, 0.26], [-0.82, -0.54], [-0.2, -0.96], [0.2, -0.7], [0.66, -0.74], [0.78, -0.22]],
  [[0.72, 0.04], [0.84, 0.52], [0.24, 0.96], [-0.54, 0.82], [-0.98, 0.12], [-0.74, -0.26], [-0.7, -0.7], [0.04, -0.98], [0.62, -0.72], [0.92, -0.34]],
  [[0.98, -0.12], [0.8, 0.56], [0.32, 0.68], [0.04, 0.98], [-0.62, 0.74], [-0.78, 0.2], [-0.92, -0.36], [-0.4, -0.88], [0.12, -0.8], [0.56, -0.8]],
];

function rocks(size: RockSize): readonly Shape[] {
  const { health, radius: scale } = ROCK[size];
  return ROCK_OUTLINES.map((outline) =>
    define({ kind: 'rock', role: 'obstacle', colour: PALETTE.rock, health, scale, outline }),
  );
}

const largeRocks = rocks('large');
const mediumRocks = rocks('medium');
const smallRocks = rocks('small');

/**
 * This runs for every rock in every tick, so it tests `size` with `===`, which is faster than a
 * lookup such as `shapes[size]`.
 */
export function rockShape(size: RockSize, outline: number): Shape {
  if (size === 'small') return smallRocks[outline];
  return size === 'medium' ? mediumRocks[outline] : largeRocks[outline];
}

function pickup(colour: string, outline: Outline): Shape {
  return define({ kind: 'pickup', role: 'prize', colour, fill: 0.4, ending: 'blinks', outline });
}

/** Each pickup has a different outline, so that players can tell them apart without colour. */
export const PICKUP_SHAPES: Readonly<Record<PickupType, Shape>> = {
  repair: pickup(PALETTE.repair, [[14, -5], [14, 5], [5, 5], [5, 14], [-5, 14], [-5, 5], [-14, 5], [-14, -5], [-5, -5], [-5, -14], [5, -14], [5, -5]]),
  shield: pickup(PALETTE.shield, [[0, -14], [12, -10], [11, 5], [0, 15], [-11, 5], [-12, -10]]),
  rapid: pickup(PALETTE.rapid, [[6, -16], [3, -4], [12, -4], [-6, 16], [-3, 4], [-12, 4]]),
  spread: pickup(PALETTE.spread, [[0, 14], [-15, -8], [-5, -3], [0, -16], [5, -3], [15, -8]]),
  pierce: pickup(PALETTE.pierce, [[0, -16], [11, -1], [4, -1], [4, 15], [-4, 15], [-4, -1], [-11, -1]]),
};

/** Describes the shape that a `shape` number in a Frame or an event refers to. */
export function describeShape(id: number): Pick<Shape, 'kind' | 'colour' | 'radius' | 'points'> {
  if (!(id in SHAPES)) throw new RangeError(`There is no shape ${id}.`);
  const { kind, colour, radius, points } = SHAPES[id];
  // Copy the points, so that the caller cannot change the outline that collision tests use.
  return { kind, colour, radius, points: points.slice() };
}
