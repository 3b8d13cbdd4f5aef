/** A replay in memory, where it can grow, be cut back after a rewind, and be read at any tick. */
import {
  REPLAY_FORMAT,
  REPLAY_VERSION,
  type Replay,
  type Start,
} from '../../shared/formats/replay.ts';
import { type Input, packInput, unpackInput } from '../../shared/input.ts';
import type { State } from '../../shared/state.ts';
import { newGame } from '../new-game.ts';

/** A position is a number of ticks since the start. */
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

  /** The input that leads on from a position. */
  inputAt(position: number): Input {
    return unpackInput(this.inputs[position]);
  }

  hashAt(position: number): string | undefined {
    return this.hashes.get(position);
  }

  /** Whatever had been recorded from this position on is dropped. */
  record(position: number, input: Input): void {
    if (position < this.length) {
      this.inputs.length = position;
      for (const later of this.hashes.keys()) if (later > position) this.hashes.delete(later);
    }
    this.inputs.push(packInput(input));
  }

  /** Notes the hash at the end, if one is due. Hashing a swarm is slow, so it is done less often. */
  checkpoint(entities: number, hash: () => string): void {
    const interval = entities > 1000 ? 1800 : 300;
    if (this.length % interval === 0) this.hashes.set(this.length, hash());
  }

  /** The game up to a position, at which it has the given hash. */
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
