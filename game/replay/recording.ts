import {
  REPLAY_FORMAT,
  REPLAY_VERSION,
  type Replay,
  type Start,
} from '../../shared/formats/replay.ts';
import { type Input, packInput, unpackInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { newGame } from '../new-game.ts';

/**
 * A replay in memory, to which you can add input. In the methods, `position` is the number of ticks
 * since the replay started.
 */
export class Recording {
  readonly start: Start;
  private readonly inputs: number[] = [];
  private readonly hashes = new Map<number, string>();

  constructor(start: Start) {
    this.start = start;
  }

  static of(replay: Replay): Recording {
    const recording = new Recording(replay.start);
    for (const [bits, ticks] of replay.inputs) {
      for (let i = 0; i < ticks; i++) recording.inputs.push(bits);
    }
    for (const [position, hash] of replay.hashes) recording.hashes.set(position, hash);
    return recording;
  }

  get length(): number {
    return this.inputs.length;
  }

  startState(): State {
    return 'state' in this.start ? this.start.state : newGame(this.start.options);
  }

  /** Returns the input for the next tick, when `position` ticks have been played. */
  inputAt(position: number): Input {
    return unpackInput(this.inputs[position]);
  }

  hashAt(position: number): string | undefined {
    return this.hashes.get(position);
  }

  /** Stores the input for one tick. After a rewind, this deletes the input of the undone ticks. */
  record(position: number, input: Input): void {
    if (position < this.length) {
      this.inputs.length = position;
      for (const later of this.hashes.keys()) if (later > position) this.hashes.delete(later);
    }
    this.inputs.push(packInput(input));
  }

  /**
   * Call this after each tick. It stores a hash every 300 ticks, so that the replay can be
   * verified. With over 1,000 entities, hashing is slow, so it does so only every 1,800 ticks.
   */
  checkpoint(entities: number, hash: () => string): void {
    const interval = entities > 1000 ? 1800 : 300;
    if (this.length % interval === 0) this.hashes.set(this.length, hash());
  }

  /** Returns the first `position` ticks. `hash` must be the game's hash after those ticks. */
  toReplay(position: number, hash: string): Replay {
    const inputs: [number, number][] = [];
    for (let i = 0; i < position; i++) {
      if (i > 0 && this.inputs[i] === this.inputs[i - 1]) inputs[inputs.length - 1][1]++;
      else inputs.push([this.inputs[i], 1]);
    }
    const hashes = [...this.hashes].filter(([at]) => at < position);
    hashes.push([position, hash]);
    return { format: REPLAY_FORMAT, version: REPLAY_VERSION, start: this.start, inputs, hashes };
  }
}
