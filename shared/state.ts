/** Defines `State`: a whole game as plain JSON data. It is used to save and to compare games. */
import type { EntityState, KindName, Own } from './kinds.ts';

export const STATE_VERSION = 1;

export const MODES = ['classic', 'swarm'] as const;

export type Mode = (typeof MODES)[number];

export interface Vector {
  x: number;
  y: number;
}

export interface Field {
  width: number;
  height: number;
}

/** The fields that every entity has. */
export interface Motion {
  id: number;
  location: Vector;
  velocity: Vector;
  angle: number;
  rotation: number;
}

/** The game-wide values, such as the score and the wave: everything except the entities. */
export interface Progress {
  mode: Mode;
  seed: number;
  /** How many entities a swarm tries to keep. It is 0 in a classic game. */
  swarmSize: number;
  field: Field;
  tick: number;
  score: number;
  /** The lives that remain, including the current ship. The game is over when this is 0. */
  lives: number;
  wave: number;
  nextId: number;
  /** Ticks until the next wave. It counts down only while there are no rocks. */
  waveIn: number;
  /** Ticks until the next saucer appears. The timer pauses while no more saucers are allowed. */
  saucerIn: number;
  /** Ticks until a new ship appears. It counts down only while there is no ship. */
  respawnIn: number;
}

export interface State extends Progress {
  version: typeof STATE_VERSION;
  entities: EntityState[];
}

/** Returns a copy of only the game-wide values of a State or a world. */
export function progressOf(source: Readonly<Progress>): Progress {
  const { mode, seed, swarmSize, tick, score, lives, wave, nextId } = source;
  const { waveIn, saucerIn, respawnIn } = source;
  const field = { width: source.field.width, height: source.field.height };
  // biome-ignore format: a list of names is easier to read on one line
  return { mode, seed, swarmSize, field, tick, score, lives, wave, nextId, waveIn, saucerIn, respawnIn };
}

/**
 * Combines an entity's shared fields and its other fields into one object for saving. Adding 0
 * turns -0 into 0, because JSON cannot save the difference.
 */
export function entityOf(motion: Readonly<Motion>, own: Own<KindName>): EntityState {
  const { id, location, velocity, angle, rotation } = motion;
  const shared = {
    id,
    kind: own.kind,
    location: { x: location.x + 0, y: location.y + 0 },
    velocity: { x: velocity.x + 0, y: velocity.y + 0 },
    angle: angle + 0,
    rotation: rotation + 0,
  };
  return Object.assign(shared, own) as EntityState;
}

/** Builds a State, and sorts `entities` by id. */
export function stateOf(progress: Readonly<Progress>, entities: EntityState[]): State {
  entities.sort((a, b) => a.id - b.id);
  return { version: STATE_VERSION, ...progressOf(progress), entities };
}
