/** The data that the harness sends to a worker, and the data that the worker returns. */
import type { Input } from '../../../shared/input.ts';
import type { State } from '../../../shared/state.ts';
import type { Case } from '../catalogue.ts';
import type { Effort } from './effort.ts';

/** Describes the game that a case uses, and how many ticks are played before measuring. */
export interface GameSetup {
  readonly size: number;
  readonly still: boolean;
  readonly prePlay: number;
}

/** The state that an entry starts from, and the player's input for the following ticks. */
export interface Scenario {
  readonly state: State;
  readonly inputs: readonly Input[];
  /** The number of ticks that the entry must still play before it is timed. */
  readonly prePlay: number;
}

/** One game at two points: at its start (`opening`), and after its untimed ticks (`played`). */
export interface Scenarios<T = string> {
  readonly opening: T;
  readonly played: T;
}

/** A request to measure one entry once, at one size. Each job runs in a new worker. */
export interface Job {
  readonly measures: Case['measures'];
  readonly file: string;
  readonly entry: string;
  readonly size: number;
  readonly effort: Effort;
  /** A Scenario as JSON. A string is much faster than objects to send to a worker. */
  readonly scenario: string;
  /** A Scenario as JSON, for the warm-up. It is a small swarm that has every kind of entity. */
  readonly warmUp: string;
}

export interface Measurement {
  /** Milliseconds per operation, or bytes per entity. */
  readonly samples: readonly number[];
  /** The number of operations that were timed together for each sample. */
  readonly batch: number;
  /** A hash of the result. It must be the same for every entry of a case. */
  readonly digest: string;
  readonly parts?: Readonly<Record<string, number>>;
}

/** An entry that is ready to be timed. Each call of `run` is one operation. */
export interface TimedEntry {
  run(): void;
  /** Returns a hash of everything that `run` produced, so that skipped work is detected. */
  digest(): string;
  /** Returns the mean milliseconds for each part of an operation, since the last call. */
  parts?(): Record<string, number>;
}

/**
 * The functions that set up timed entries, by entry name. Only the cases that vary the number of
 * kinds or queries use `size`.
 */
export type TimedEntries = Readonly<
  Record<string, (scenario: Scenario, size: number) => TimedEntry>
>;

/** Returns the number of bytes in use after garbage collection. */
export type ReadMemory = () => Promise<number>;

export type MemoryEntry = (scenario: Scenario, readMemory: ReadMemory) => Promise<Measurement>;
export type MemoryEntries = Readonly<Record<string, MemoryEntry>>;
