/** Defines `Frame`, which is all that the renderer, the sound and the autopilot know of a game. */
import type { GameEvent } from './events.ts';
import type { PowerUp } from './kinds.ts';
import { type Field, type Mode, type Progress, progressOf } from './state.ts';

/** The ship's timers and status, for the on-screen display and the autopilot. */
export interface ShipStatus {
  /** The ship's index in the frame's arrays: its x position is `frame.x[row]`. */
  readonly row: number;
  readonly thrusting: boolean;
  readonly jumpCooldown: number;
  readonly grace: number;
  readonly powerUps: Readonly<Record<PowerUp, number>>;
}

const COLUMNS = [
  'id',
  'shape',
  'x',
  'y',
  'vx',
  'vy',
  'angle',
  'rotation',
  'health',
  'lifetime',
] as const;

/**
 * Each array (`x`, `y` and so on) has one item for each visible entity, in no fixed order. Only the
 * first `count` items are valid. An entity with no health or no lifetime has 0 in that array.
 */
export interface Frame extends Record<(typeof COLUMNS)[number], Float64Array> {
  count: number;
  /** The number of entities in the whole game, including those outside the view. */
  population: number;
  mode: Mode;
  field: Field;
  tick: number;
  score: number;
  lives: number;
  wave: number;
  ship: ShipStatus | null;
  /** The events of the most recent tick. */
  events: readonly GameEvent[];
}

export function createFrame(): Frame {
  const none = new Float64Array(0);
  // biome-ignore format: this layout groups the status fields, and then the arrays
  return {
    count: 0, population: 0, mode: 'classic', field: { width: 0, height: 0 },
    tick: 0, score: 0, lives: 0, wave: 0, ship: null, events: [],
    id: none, shape: none, x: none, y: none, vx: none, vy: none,
    angle: none, rotation: none, health: none, lifetime: none,
  };
}

/**
 * Copies the game-wide values into a frame, and makes its arrays long enough for `population`
 * entities. The caller then writes each entity's data.
 */
export function beginFrame(
  frame: Frame,
  game: Readonly<Progress> & { readonly events: readonly GameEvent[] },
  population: number,
): void {
  const { mode, field, tick, score, lives, wave } = progressOf(game);
  const events = game.events.map((event) => ({ ...event }));
  Object.assign(frame, { mode, field, tick, score, lives, wave, ship: null, events });
  frame.count = frame.population = population;
  if (population <= frame.id.length) return;
  for (const column of COLUMNS) frame[column] = new Float64Array(Math.ceil(population * 1.25) + 64);
}
