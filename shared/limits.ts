/** Limits on the values in saves, replays and options. The game's own files stay within them. */
export const LIMITS = {
  fewestInSwarm: 100,
  mostInSwarm: 500_000,
  /**
   * This is higher than `mostInSwarm`, because a swarm can have up to 10% more entities than the
   * player asked for.
   */
  entities: 600_000,
  /**
   * The highest speed along each axis. It ensures that a collision test covers less than half of
   * even the smallest field. Otherwise, because the field wraps around, the test could not tell
   * whether one entity is to the left or the right of another.
   */
  speed: 64,
  shortestSide: 300,
  longestSide: 1_000_000,
  /** A swarm's playing field of a custom size needs at least this area for each entity. */
  leastAreaPerEntity: 2000,
  /** The limit on exact collision tests in one tick. Each pair of close entities needs one test. */
  closePairs: 1_000_000,
  /**
   * In one tick, at most this many pairs of entities may share a cell of the collision grid. Such a
   * pair needs only a quick distance check and no memory, so this limit is higher than
   * `closePairs`.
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
  /**
   * The longest replay: 24 hours. The play page starts a new recording before it gets this long.
   */
  replayTicks: 5_184_000,
} as const;
