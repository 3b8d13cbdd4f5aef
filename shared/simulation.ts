import type { Frame } from './frame.ts';
import type { Input } from './input.ts';
import type { State } from './state.ts';
import type { View } from './view.ts';

/**
 * A running game. The immutable-records version and the ECS version both implement this interface.
 * Each version has its own type of snapshot (an in-memory copy of the game).
 */
export interface Simulation<Snapshot = unknown> {
  /** Plays one tick, which is 1/60 of a second of game time. */
  step(input?: Input): void;
  /**
   * Returns a copy of the game as plain JSON data. The immutable-records and ECS versions can both
   * load it.
   */
  save(): State;
  /** Returns a hash of everything that `save()` returns. Use it to check that two games match. */
  hash(): string;
  /**
   * Fills `frame` with the data needed to draw the game, and returns it. If a `view` rectangle is
   * given, only the ship and the entities inside that rectangle are included.
   */
  draw(frame: Frame, view?: View): Frame;
  /**
   * Returns a snapshot of the game, to pass to `restore` later. This is much faster than the `save`
   * method. You can pass an old snapshot as `spare`, so that its memory can be reused. Do not use
   * that old snapshot again.
   */
  snapshot(spare?: Snapshot): Snapshot;
  /**
   * Puts the game back to the time when the snapshot was taken. The snapshot must come from the
   * same version of the game (records or ECS). You can restore it many times.
   */
  restore(snapshot: Snapshot): void;
}
