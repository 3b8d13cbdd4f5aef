/**
 * Limits on the values in saved games, replays and options. Files that the game itself writes
 * always stay within these limits.
 */
export const LIMITS = {
  fewestInSwarm: 100,
  mostInSwarm: 500_000,
  /**
   * The most entities in a saved game. This is higher than `mostInSwarm`, because a running game
   * can have up to 10% more entities than the player asked for.
   */
  entities: 600_000,
  /**
   * The highest speed along each axis. It keeps each collision test within half of the smallest
   * playing field. The field wraps around, so a longer test could not tell on which side an entity
   * is.
   */
  speed: 64,
  shortestSide: 300,
  longestSide: 1_000_000,
  /** In swarm mode, a playing field of a custom size needs at least this area for each entity. */
  leastAreaPerEntity: 2000,
  /** The limit on exact collision tests in one tick. Each pair of close entities needs one test. */
  closePairs: 1_000_000,
  /**
   * The limit on how many pairs of entities share a cell of the collision grid in one tick. This
   * limit is higher than `closePairs`, because such a pair uses no memory and needs only a quick
   * distance check.
   */
  neighbourPairs: 100_000_000,
  rotation: 10,
  health: 1000,
  timer: 1_000_000_000,
  /** The largest tick count, id, score or angle. JavaScript stores integers this large exactly. */
  counter: 1e15,
  fileBytes: 400 * 1024 * 1024,
  linkCharacters: 200_000,
  unpackedLinkBytes: 4 * 1024 * 1024,
  /** The longest replay: 24 hours. The web page starts a new recording before it gets this long. */
  replayTicks: 5_184_000,
} as const;
