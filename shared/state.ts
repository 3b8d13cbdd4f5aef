/** State: a whole game as plain JSON. It is the save format, and how the builds are compared. */

export const STATE_VERSION = 1;

export const MODES = ['classic', 'swarm'] as const;
export const ROCK_SIZES = ['large', 'medium', 'small'] as const;
export const SAUCER_SIZES = ['large', 'small'] as const;
export const OWNERS = ['player', 'saucer'] as const;
export const POWER_UPS = ['shield', 'rapid', 'spread', 'pierce'] as const;
export const PICKUP_TYPES = ['repair', ...POWER_UPS] as const;

export type Mode = (typeof MODES)[number];
export type RockSize = (typeof ROCK_SIZES)[number];
export type SaucerSize = (typeof SAUCER_SIZES)[number];
export type Owner = (typeof OWNERS)[number];
export type PowerUp = (typeof POWER_UPS)[number];
export type PickupType = (typeof PICKUP_TYPES)[number];

export interface Vector {
  x: number;
  y: number;
}

export interface Field {
  width: number;
  height: number;
}

/** The fields that every kind shares. */
export interface Motion {
  id: number;
  location: Vector;
  velocity: Vector;
  angle: number;
  rotation: number;
}

export interface PlayerState extends Motion {
  kind: 'player';
  health: number;
  thrusting: boolean;
  gunCooldown: number;
  jumpCooldown: number;
  grace: number;
  /** The ticks left of each; 0 when it is off. */
  powerUps: Record<PowerUp, number>;
}

export interface RockState extends Motion {
  kind: 'rock';
  health: number;
  size: RockSize;
  outline: number;
}

export interface BulletState extends Motion {
  kind: 'bullet';
  health: number;
  lifetime: number;
  owner: Owner;
  /** The ids of the last two things hit (or 0), so that a piercing bullet hits each only once. */
  lastHit: number;
  priorHit: number;
}

export interface PickupState extends Motion {
  kind: 'pickup';
  lifetime: number;
  pickupType: PickupType;
}

export interface SaucerState extends Motion {
  kind: 'saucer';
  health: number;
  lifetime: number;
  size: SaucerSize;
  gunCooldown: number;
}

export type EntityState = PlayerState | RockState | BulletState | PickupState | SaucerState;

/** What a kind has beyond its Motion. */
export type Own<Entity> = Entity extends Motion ? Omit<Entity, keyof Motion> : never;

/** Everything about a game except its entities. */
export interface Progress {
  mode: Mode;
  seed: number;
  /** The number of entities that a swarm keeps up; 0 in a classic game. */
  swarmSize: number;
  field: Field;
  tick: number;
  score: number;
  /** The ship in play counts as one. At 0 the game is over. */
  lives: number;
  wave: number;
  nextId: number;
  /** Counts down while there are no rocks. */
  waveIn: number;
  /** Counts down while there is room for another saucer. */
  saucerIn: number;
  /** Counts down while there is no ship. */
  respawnIn: number;
}

export interface State extends Progress {
  version: typeof STATE_VERSION;
  entities: EntityState[];
}

/** Copies the Progress out of a State or a world, leaving the rest behind. */
export function progressOf(source: Readonly<Progress>): Progress {
  const { mode, seed, swarmSize, tick, score, lives, wave, nextId } = source;
  const { waveIn, saucerIn, respawnIn } = source;
  const field = { width: source.field.width, height: source.field.height };
  // biome-ignore format: a plain list
  return { mode, seed, swarmSize, field, tick, score, lives, wave, nextId, waveIn, saucerIn, respawnIn };
}

/** Puts a State together, with its entities in order of id. */
export function stateOf(progress: Readonly<Progress>, entities: EntityState[]): State {
  entities.sort((a, b) => a.id - b.id);
  return { version: STATE_VERSION, ...progressOf(progress), entities };
}
