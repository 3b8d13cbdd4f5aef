/**
 * The numbers that tune the game. Times are in ticks, angles in radians, and speeds in distance per
 * tick. A classic game's field is 1280 by 720 units. If you change any of these numbers, existing
 * replays will no longer play back correctly (see docs/contributing.md).
 */

export const TICKS_PER_SECOND = 60;

export const FIELD = { width: 1280, height: 720 } as const;

export const SHIP = {
  lives: 3,
  pointsPerLife: 10_000,
  armour: 3,
  turnSpeed: 0.075,
  thrust: 0.16,
  /** The ship's velocity is multiplied by this in each tick, which slows it down. */
  drag: 0.99,
  topSpeed: 7.5,
  startAngle: -Math.PI / 2,
  jumpCooldown: 180,
  respawnDelay: 90,
  /**
   * The ship collides with nothing for this many ticks after it appears (`respawnGrace`) or takes
   * damage (`hitGrace`).
   */
  respawnGrace: 180,
  hitGrace: 60,
  ramDamage: 3,
  /** New rocks and saucers appear at least this far from the ship. */
  clearance: 280,
} as const;

export const GUN = {
  cooldown: 13,
  rapidCooldown: 6,
  /** The distance from the ship's centre to the point where its bullets appear. */
  muzzle: 14,
  bulletSpeed: 10,
  bulletLifetime: 52,
  spreadAngles: [-0.2, 0, 0.2],
  pierceHealth: 3,
} as const;

export const ROCK = {
  large: { radius: 48, health: 3, points: 20, speed: 1.2, splitsInto: ['medium', 'medium'] },
  medium: { radius: 28, health: 2, points: 50, speed: 1.8, splitsInto: ['small', 'small'] },
  small: { radius: 15, health: 1, points: 100, speed: 2.4, splitsInto: [] },
} as const;

/** A new rock's random speed is at least this fraction of its `speed` in the ROCK table. */
export const ROCK_SLOWEST = 0.5;
export const ROCK_SPIN = 0.025;
export const ROCK_OUTLINE_COUNT = 4;

export const WAVE = {
  firstRocks: 4,
  moreRocks: 2,
  mostRocks: 11,
  pause: 120,
  speedUp: 0.25,
  mostSpeedUp: 6,
} as const;

export const SAUCER = {
  large: { radius: 28, health: 3, points: 200, speed: 1.7, cooldown: 50 },
  small: { radius: 18, health: 2, points: 1000, speed: 2.6, cooldown: 55 },
} as const;

export const SAUCERS = {
  firstInterval: 1200,
  soonerPerWave: 140,
  shortestInterval: 240,
  wavesPerExtraSaucer: 3,
  smallSharePerWave: 0.14,
  mostSmallShare: 0.85,
  shortestStay: 600,
  longestStay: 900,
  /** A new saucer waits at least this many ticks before it shoots. */
  holdFire: 15,
  ticksPerLeg: 80,
  /** A saucer's vertical speed while it climbs or dives, as a fraction of its horizontal speed. */
  slant: 0.6,
  bulletSpeed: 6,
  bulletLifetime: 80,
  /**
   * A small saucer aims at the ship only within this distance. Further away, it shoots at random.
   */
  sight: 800,
  /**
   * The largest error in a saucer's aim, in radians. It is divided by the wave number, so saucers
   * aim better as the game goes on.
   */
  aimError: 0.3,
} as const;

export const PICKUP = {
  dropChance: 0.06,
  speed: 0.6,
  lifetime: 660,
  /** A pickup blinks for this many ticks before it disappears. */
  warning: 180,
} as const;

export const POWER_UP_TICKS = { shield: 420, rapid: 720, spread: 720, pierce: 720 } as const;

export const SWARM = {
  defaultEntities: 2000,
  areaPerEntity: 32_000,
  saucerShare: 0.06,
  /**
   * The fractions of a swarm's new rocks that are large and medium. The rest are small. Large rocks
   * split, so too many would make the number of entities keep growing.
   */
  largeShare: 0.15,
  mediumShare: 0.25,
} as const;
