/**
 * A collision during a tick: a _striker_ (a bullet or the ship) touched a target. The types are
 * generic because an entity is an object in the records build, and a number in the ECS build.
 */
export interface Contact<Striker, Target> {
  readonly striker: Striker;
  readonly target: Target;
  readonly time: number;
  readonly strikerId: number;
  readonly targetId: number;
}

/** Orders collisions by time and then by game id, so that both builds handle them in one order. */
export function contactOrder(a: Contact<unknown, unknown>, b: Contact<unknown, unknown>): number {
  return a.time - b.time || a.strikerId - b.strikerId || a.targetId - b.targetId;
}
