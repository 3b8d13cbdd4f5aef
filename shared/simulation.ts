import type { Frame } from './frame.ts';
import type { Input } from './input.ts';
import type { State } from './state.ts';
import type { View } from './view.ts';

/** A running game. Both builds offer exactly this, and differ only in their `Snapshot`. */
export interface Simulation<Snapshot = unknown> {
  /** Plays one tick, a sixtieth of a second. */
  step(input?: Input): void;
  /** The game as plain JSON, which either build can load. It shares nothing with the game. */
  save(): State;
  /** A fingerprint of all of `save()`. */
  hash(): string;
  /** Fills the frame with everything, or with the ship and what is in `view`, and returns it. */
  draw(frame: Frame, view?: View): Frame;
  /**
   * The game in this build's own form: much quicker than `save`, and only for `restore`. It may
   * reuse the memory of `spare`, an earlier snapshot that must then never be used again.
   */
  snapshot(spare?: Snapshot): Snapshot;
  /** Goes back, or forward, to a snapshot from this build. A snapshot can be used many times. */
  restore(snapshot: Snapshot): void;
}
