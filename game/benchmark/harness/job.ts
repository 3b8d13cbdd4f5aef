/** One entry, at one size, for one round: what a fresh worker is given and what it gives back. */
import type { Input } from '../../../shared/input.ts';
import type { State } from '../../../shared/state.ts';
import type { Case } from '../catalogue.ts';
import type { Effort } from './effort.ts';

/** Which game the entries of a case play, and for how many ticks before they are measured. */
export interface GameSetup {
  readonly size: number;
  readonly still: boolean;
  readonly prePlayTicks: number;
}

/** Where an entry begins, and what is pressed from there on. */
export interface Scenario {
  readonly state: State;
  readonly inputs: readonly Input[];
  /** The ticks that the entry has yet to play before it is timed. */
  readonly prePlayTicks: number;
}

/** One game, before its play-in and after it. */
export interface Scenarios<T = string> {
  readonly opening: T;
  readonly played: T;
}

export interface Job {
  readonly measures: Case['measures'];
  readonly file: string;
  readonly entry: string;
  readonly size: number;
  readonly effort: Effort;
  /** Scenarios as JSON, which crosses to a worker far faster than objects do. */
  readonly scenario: string;
  /** A small swarm with every kind in it, to get the code compiled on. */
  readonly warmUp: string;
}

export interface Measurement {
  /** Milliseconds per operation, or bytes per entity. */
  readonly samples: readonly number[];
  /** Operations in each sample. */
  readonly batch: number;
  /** A fingerprint of the outcome, which must be the same for every entry. */
  readonly digest: string;
  readonly parts?: Readonly<Record<string, number>>;
}

/** An entry that is timed. */
export interface TimedEntry {
  run(): void;
  /** It reads everything that `run` made, so it changes if that work is skipped. */
  digest(): string;
  /** Mean milliseconds in each part, since this was last called. */
  parts?(): Record<string, number>;
}

/** `size` is for the cases where it counts something other than entities. */
export type TimedEntries = Readonly<
  Record<string, (scenario: Scenario, size: number) => TimedEntry>
>;

/** Collects garbage, and gives the bytes in use. */
export type ReadMemory = () => Promise<number>;

export type MemoryEntries = Readonly<
  Record<string, (scenario: Scenario, readMemory: ReadMemory) => Promise<Measurement>>
>;
