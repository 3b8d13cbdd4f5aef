/** The data that the benchmark sends to a worker, and the data that the worker returns. */
import type { Input } from '../../../shared/input.ts';
import type { State } from '../../../shared/state.ts';
import type { Case } from '../catalogue.ts';
import type { Effort } from './effort.ts';

/** Describes the game that a benchmark uses, and how many ticks are played before measuring. */
export interface GameSetup {
  readonly size: number;
  readonly still: boolean;
  readonly prePlay: number;
}

/** The game state that a measurement starts from, and the player's input for the next ticks. */
export interface Scenario {
  readonly state: State;
  readonly inputs: readonly Input[];
  /** The number of ticks to play from `state` before timing starts. */
  readonly prePlay: number;
}

/**
 * Two states of one game. `opening` is the start of the game. `played` is the later state at which
 * timing starts.
 */
export interface Scenarios<T = string> {
  readonly opening: T;
  readonly played: T;
}

/** A request to measure one implementation once, at one size. Each request gets a new worker. */
export interface Job {
  readonly measures: Case['measures'];
  readonly file: string;
  readonly entry: string;
  readonly size: number;
  readonly effort: Effort;
  /** A `Scenario` as JSON. Sending a string to a worker is much faster than sending objects. */
  readonly scenario: string;
  /**
   * The `Scenario` that runs before measuring, so that the JavaScript engine optimises the code. It
   * is a small game that contains every kind of entity, stored as JSON.
   */
  readonly warmUp: string;
}

export interface Measurement {
  /**
   * The measured values. In a speed benchmark, each value is the milliseconds that one call took.
   * In a memory benchmark, each value is the bytes used per entity.
   */
  readonly samples: readonly number[];
  /** How many calls were timed together to get each value in `samples`. */
  readonly batch: number;
  /** A hash of the result. All implementations of the same benchmark must give the same hash. */
  readonly digest: string;
  readonly parts?: Readonly<Record<string, number>>;
}

/** Code that is ready to be timed. One "operation" means one call of the `run` method. */
export interface TimedEntry {
  run(): void;
  /** Returns a hash of everything that `run` produced. Code that skips work gets a wrong hash. */
  digest(): string;
  /**
   * Returns the mean time of each part of `run`, in milliseconds. The means cover only the time
   * since `parts` was last called.
   */
  parts?(): Record<string, number>;
}

/**
 * Maps each benchmark entry's name to the function that sets it up. Most of these functions ignore
 * `size`. They need `size` only when it counts entity kinds or queries, instead of entities.
 */
export type TimedEntries = Readonly<
  Record<string, (scenario: Scenario, size: number) => TimedEntry>
>;

/** Returns the number of bytes in use after garbage collection. */
export type ReadMemory = () => Promise<number>;

export type MemoryEntry = (scenario: Scenario, readMemory: ReadMemory) => Promise<Measurement>;
export type MemoryEntries = Readonly<Record<string, MemoryEntry>>;
