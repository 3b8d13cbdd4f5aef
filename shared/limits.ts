/** Limits on saves, replays and options. The game's own files always stay within them. */
export const LIMITS = {
  fewestInSwarm: 100,
  mostInSwarm: 500_000,
  /** This is above `mostInSwarm` because a swarm's actual size varies by up to 10%. */
  entities: 600_000,
  /**
   * The highest speed along each axis. It is low enough that a collision test never spans more than
   * half of the smallest field, where wrapping at the edges would make the result ambiguous.
   */
  speed: 64,
  shortestSide: 300,
  longestSide: 1_000_000,
  /** If you choose a swarm's field size, the field must have at least this area per entity. */
  leastAreaPerEntity: 2000,
  /** The most pairs of entities in one tick that may be close enough to need a collision test. */
  closePairs: 1_000_000,
  /**
   * The most pairs of entities in one tick that may share a cell of the collision grid. This is
   * higher than `closePairs` because these pairs use no memory, and are much faster to check.
   */
  neighbourPairs: 100_000_000,
  rotation: 10,
  health: 1000,
  timer: 1_000_000_000,
  /** The limit for ticks, ids, scores and angles. Integers this large are still exact. */
  counter: 1e15,
  fileBytes: 400 * 1024 * 1024,
  linkCharacters: 200_000,
  unpackedLinkBytes: 4 * 1024 * 1024,
  /** The longest replay: 24 hours. The page starts a new replay before it reaches this length. */
  replayTicks: 5_184_000,
} as const;
