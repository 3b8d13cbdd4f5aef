/**
 * A collision during a tick: a striker (a bullet or the ship) touched a target. The types are
 * generic because the records version of the game represents an entity as an object, and the ECS
 * version represents it as a number.
 */
export interface Contact<Striker, Target> {
  readonly striker: Striker;
  readonly target: Target;
  readonly time: number;
  readonly strikerId: number;
  readonly targetId: number;
}

/**
 * Orders collisions by time, or by the entities' permanent ids if the times are equal. This makes
 * the immutable-records and ECS versions of the game handle collisions in the same order.
 */
export function contactOrder(a: Contact<unknown, unknown>, b: Contact<unknown, unknown>): number {
  return a.time - b.time || a.strikerId - b.strikerId || a.targetId - b.targetId;
}
