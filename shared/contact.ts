/**
 * A collision during a tick: a striker (a bullet or the ship) touched a target. The types are
 * generic because the records build refers to an entity by its record, and the ECS by its id.
 */
export interface Contact<Striker, Target> {
  readonly striker: Striker;
  readonly target: Target;
  readonly time: number;
  readonly strikerId: number;
  readonly targetId: number;
}

/**
 * Sorts collisions by time, and breaks ties by game id. The result does not depend on the order in
 * which a build stores its entities, so both builds handle collisions in the same order.
 */
export function contactOrder(a: Contact<unknown, unknown>, b: Contact<unknown, unknown>): number {
  return a.time - b.time || a.strikerId - b.strikerId || a.targetId - b.targetId;
}
