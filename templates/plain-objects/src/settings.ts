// Times are in ticks, speeds are per tick, lengths are in pixels, and angles are in radians.

export const TICKS_PER_SECOND = 60;
/** This limit stops the game from skipping ahead after its tab was hidden. */
export const MAX_TICKS_PER_FRAME = 6;
/** Games on one site share their storage, so give your game a key of its own. */
export const HIGH_SCORE_KEY = 'space-rocks-high-score';
export const FIELD = { width: 1280, height: 720 };
export const CENTRE = { x: FIELD.width / 2, y: FIELD.height / 2 };
export const GAME = { lives: 3, firstWaveRocks: 4, respawnTicks: 60 };
/** In each tick, the ship's velocity is multiplied by `drag`, so the ship slowly stops. */
export const PLAYER = { radius: 16, turnSpeed: 0.07, thrust: 0.15, drag: 0.98, shieldTicks: 150 };
/** Keep `speed` below a small rock's diameter, or a bullet can jump over it in one tick. */
export const BULLET = { radius: 3, speed: 11, lifetime: 50, reloadTicks: 12 };
export const SPARK = { radius: 5, maxSpeed: 4, maxLifetime: 35, perExplosion: 14 };
/** A rock's `size` is an index into this list: 0 is small, 1 is medium and 2 is large. */
export const ROCK_SIZES = [
  { radius: 16, speed: 2.2, maxRotation: 0.04, points: 100 },
  { radius: 32, speed: 1.5, maxRotation: 0.02, points: 50 },
  { radius: 58, speed: 0.9, maxRotation: 0.01, points: 20 },
];
