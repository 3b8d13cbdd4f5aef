/** Two things that touched during a tick. Each build has its own way to refer to them. */
export interface Contact<Striker, Target> {
  readonly striker: Striker;
  readonly target: Target;
  readonly time: number;
  readonly strikerId: number;
  readonly targetId: number;
}

/** Earliest first, then by game id: the one order that does not depend on how a build stores things. */
export function contactOrder(a: Contact<unknown, unknown>, b: Contact<unknown, unknown>): number {
  return a.time - b.time || a.strikerId - b.strikerId || a.targetId - b.targetId;
}
