import type { Frame } from './frame.ts';
import type { Input } from './input.ts';
import type { State } from './state.ts';
import type { View } from './view.ts';

/** A running game. Both builds implement this interface, each with its own type of snapshot. */
export interface Simulation<Snapshot = unknown> {
  /** Plays one tick. */
  step(input?: Input): void;
  /** Returns a copy of the game as a State, which either build can load. */
  save(): State;
  /** Returns a hash of everything that `save()` returns. Use it to check that two games match. */
  hash(): string;
  /**
   * Fills `frame`, and returns it. If a `view` is given, only the ship and the entities inside it
   * are included.
   */
  draw(frame: Frame, view?: View): Frame;
  /**
   * Returns a snapshot, which is much faster than `save`. You can pass an old snapshot as `spare`,
   * so that its memory is reused. Do not use that old snapshot again.
   */
  snapshot(spare?: Snapshot): Snapshot;
  /**
   * Goes back to a snapshot, which must come from the same build. You can restore it many times.
   */
  restore(snapshot: Snapshot): void;
}
