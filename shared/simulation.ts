import type { Frame } from './frame.ts';
import type { Input } from './input.ts';
import type { State } from './state.ts';
import type { View } from './view.ts';

/** A running game. Both builds implement this interface, each with its own type of snapshot. */
export interface Simulation<Snapshot = unknown> {
  /** Plays one tick, which is 1/60 of a second of game time. */
  step(input?: Input): void;
  /** Returns a copy of the game as plain JSON data, which either build can load. */
  save(): State;
  /** Returns a hash of everything that `save()` returns. Use it to check that two games match. */
  hash(): string;
  /**
   * Fills and returns `frame`. With a `view`, it includes only the ship and the entities in view.
   */
  draw(frame: Frame, view?: View): Frame;
  /**
   * Returns a snapshot to pass to `restore` later. This is much faster than `save`. If you pass an
   * old snapshot as `spare`, its memory may be reused, and you must not use it again.
   */
  snapshot(spare?: Snapshot): Snapshot;
  /** Returns the game to a snapshot from the same build. A snapshot can be restored many times. */
  restore(snapshot: Snapshot): void;
}
