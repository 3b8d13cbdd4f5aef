/**
 * The replay format. Besides the start and the input, a replay stores hashes, to check that
 * playback gives the same game.
 */
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import type { State } from '../state.ts';
import { check, exactly, grouped, InputError, integerIn, oneOf, version } from './check.ts';
import { type GameOptions, optionsSchema } from './options.ts';
import { checkState } from './state-schema.ts';

export const REPLAY_FORMAT = 'twin-rocks-replay';
export const REPLAY_VERSION = 1;

/**
 * A replay starts from the options for a new game, or from a State. Options are much shorter, so
 * even a huge swarm can be shared as a link.
 */
export type Start = { readonly options: GameOptions } | { readonly state: State };

export interface Replay {
  readonly format: typeof REPLAY_FORMAT;
  readonly version: typeof REPLAY_VERSION;
  readonly start: Start;
  /** Each pair says which keys were held (see `packInput`), and for how many ticks in a row. */
  readonly inputs: readonly (readonly [bits: number, ticks: number])[];
  /**
   * Each pair holds a number of ticks since the start, and the game's hash at that time. There is
   * always a pair for the last tick.
   */
  readonly hashes: readonly (readonly [ticks: number, hash: string])[];
}

const hash = v.pipe(
  v.string('must be text'),
  v.trim(),
  v.toLowerCase(),
  v.regex(/^[0-9a-f]{16}$/, 'must be 16 hexadecimal digits'),
);

function pairs<A, B>(a: v.GenericSchema<A>, b: v.GenericSchema<B>): v.GenericSchema<[A, B][]> {
  return v.array(v.strictTuple([a, b], 'must be a pair'), 'must be a list');
}

const replaySchema = exactly({
  format: oneOf([REPLAY_FORMAT]),
  version: version(REPLAY_VERSION),
  start: exactly({ options: v.optional(optionsSchema), state: v.optional(v.unknown()) }),
  inputs: pairs(integerIn(0, 31), integerIn(1, LIMITS.replayTicks)),
  hashes: pairs(integerIn(0, LIMITS.replayTicks), hash),
});

export function checkReplay(value: unknown): Replay {
  const replay = check(replaySchema, value, 'Invalid replay');
  const refuse = (problem: string): never => {
    throw new InputError(`Invalid replay: ${problem}`);
  };
  const ticks = replay.inputs.reduce((sum, [, run]) => sum + run, 0);
  if (ticks > LIMITS.replayTicks) {
    refuse(
      `inputs must last at most ${grouped(LIMITS.replayTicks)} ticks (found ${grouped(ticks)})`,
    );
  }
  const inOrder = replay.hashes.every(([at], i) => i === 0 || at > replay.hashes[i - 1][0]);
  if (!inOrder || replay.hashes.at(-1)?.[0] !== ticks) {
    refuse(`hashes must be in order and end where the inputs do, after ${grouped(ticks)} ticks`);
  }
  const { options, state } = replay.start;
  if ((options === undefined) === (state === undefined))
    refuse('start must hold either options or state');
  const start = options
    ? { options }
    : { state: checkState(state, 'Invalid replay, in start.state') };
  return { ...replay, start };
}
