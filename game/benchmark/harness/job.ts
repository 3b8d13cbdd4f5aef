/** The data that the benchmark sends to a worker, and the data that the worker returns. */
import type { Input } from '../../../shared/input.ts';
import type { State } from '../../../shared/state.ts';
import type { Case } from '../catalogue.ts';
import type { Effort } from './effort.ts';

/** The game that a case uses, and how many ticks are played before measuring. */
export interface GameSetup {
  readonly size: number;
  readonly still: boolean;
  readonly prePlay: number;
}

/** The State that a measurement starts from, and the inputs for the next ticks. */
export interface Scenario {
  readonly state: State;
  readonly inputs: readonly Input[];
  /** The number of ticks to play from `state` before timing starts. */
  readonly prePlay: number;
}

/** One game at its start (`opening`), and at the later tick where timing starts (`played`). */
export interface Scenarios<T = string> {
  readonly opening: T;
  readonly played: T;
}

/** A request to measure one entry once, at one size. Each job gets a new worker. */
export interface Job {
  readonly measures: Case['measures'];
  readonly file: string;
  readonly entry: string;
  readonly size: number;
  readonly effort: Effort;
  /** A `Scenario` as JSON. Sending a string to a worker is much faster than sending objects. */
  readonly scenario: string;
  /** The `Scenario` for the warm-up, as JSON. It is a small game with every kind of entity. */
  readonly warmUp: string;
}

export interface Measurement {
  /** Milliseconds per operation, or bytes per entity. */
  readonly samples: readonly number[];
  /** How many operations were timed together for each sample. */
  readonly batch: number;
  /** A hash of the result. Every entry of a case must give the same hash. */
  readonly digest: string;
  readonly parts?: Readonly<Record<string, number>>;
}

/** Code that is ready to be timed. One "operation" means one call of the `run` method. */
export interface TimedEntry {
  run(): void;
  /** Returns a hash of everything that `run` produced. Code that skips work gets a wrong hash. */
  digest(): string;
  /** Returns the mean milliseconds of each part of `run`, since `parts` was last called. */
  parts?(): Record<string, number>;
}

/** The function that sets up each entry. It needs `size` only if that counts kinds or queries. */
export type TimedEntries = Readonly<
  Record<string, (scenario: Scenario, size: number) => TimedEntry>
>;

/** Returns the number of bytes in use after garbage collection. */
export type ReadMemory = () => Promise<number>;

export type MemoryEntry = (scenario: Scenario, readMemory: ReadMemory) => Promise<Measurement>;
export type MemoryEntries = Readonly<Record<string, MemoryEntry>>;
