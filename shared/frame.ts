/** Frame: all that the renderer, the sound and the autopilot get to know about a game. */
import type { GameEvent } from './events.ts';
import type { PowerUp } from './kinds.ts';
import { type Field, type Mode, type Progress, progressOf } from './state.ts';

/** What a pilot's instruments show. */
export interface ShipStatus {
  /** The ship's row in the frame's columns. */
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
 * One row per entity in view, in no particular order; rows from `count` on are left over.
 * `health` and `lifetime` are 0 for a kind that has none.
 */
export interface Frame extends Record<(typeof COLUMNS)[number], Float64Array> {
  count: number;
  /** How many entities the whole game has, in view or not. */
  population: number;
  mode: Mode;
  field: Field;
  tick: number;
  score: number;
  lives: number;
  wave: number;
  ship: ShipStatus | null;
  /** What happened in the tick that led to this frame. */
  events: readonly GameEvent[];
}

export function createFrame(): Frame {
  const none = new Float64Array(0);
  // biome-ignore format: status, then columns
  return {
    count: 0, population: 0, mode: 'classic', field: { width: 0, height: 0 },
    tick: 0, score: 0, lives: 0, wave: 0, ship: null, events: [],
    id: none, shape: none, x: none, y: none, vx: none, vy: none,
    angle: none, rotation: none, health: none, lifetime: none,
  };
}

/** Sets the frame's status and makes room for a row for each entity, for the caller to fill. */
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
