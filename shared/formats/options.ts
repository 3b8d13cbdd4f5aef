/** The options for a new game, and parsers for options that are typed in a URL or a command. */
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { stirText } from '../maths/random.ts';
import { type Field, MODES, type Mode } from '../state.ts';
import { SWARM } from '../tuning.ts';
import { clipped, exactly, grouped, InputError, integerIn, oneOf, optionMeant } from './check.ts';
import { fieldSchema, seedSchema } from './state-schema.ts';

export interface GameOptions {
  /** The seed, 1 by default. The same seed and the same input always give the same game. */
  readonly seed?: number | undefined;
  readonly mode?: Mode | undefined;
  /** How many entities a swarm keeps alive. A classic game ignores this option. */
  readonly entities?: number | undefined;
  /** The size of the playing field. A swarm's default size grows with its number of entities. */
  readonly field?: Field | undefined;
}

export const optionsSchema = exactly({
  seed: v.optional(seedSchema, 1),
  mode: v.optional(oneOf(MODES), 'classic'),
  entities: v.optional(integerIn(LIMITS.fewestInSwarm, LIMITS.mostInSwarm), SWARM.defaultEntities),
  field: v.optional(fieldSchema),
});

/** An integer such as "42" is used as it is. Any other text is put in lower case and hashed. */
export function parseSeed(text: string): number {
  const word = text.trim().normalize('NFC').toLowerCase();
  const isNumber = /^[+-]?\d+$/.test(word) && Number.isSafeInteger(Number(word));
  return isNumber ? Number(word) + 0 : stirText(0, word) >>> 0;
}

/**
 * Parses a count such as 10000, 10,000, 10 000, 10_000, 1e4, 10k or 0.5m. Throws an InputError that
 * mentions `name` if the text is not an integer from `low` to `high`.
 */
export function parseCount(text: string, name: string, low: number, high: number): number {
  const typed = text.trim().toLowerCase();
  const digits = /^\d{1,3}([,_'\s]\d{3})+$/.test(typed) ? typed.replace(/\D/g, '') : typed;
  // Allow a decimal point only with a suffix, as in 0.5m. Without a suffix it is ambiguous: 10.000
  // means ten in some countries and ten thousand in others.
  const scaled = /^(\d+(?:\.\d+)?)\s?(k|m|e\d)$/.exec(digits);
  const exponent = scaled && ({ k: 'e3', m: 'e6' }[scaled[2]] ?? scaled[2]);
  const count = scaled
    ? Number(scaled[1] + exponent)
    : /^\d+$/.test(digits)
      ? Number(digits)
      : Number.NaN;
  if (Number.isInteger(count) && count >= low && count <= high) return count;
  const range = `from ${grouped(low)} to ${grouped(high)}`;
  throw new InputError(
    `${name} must be a whole number ${range}, in digits or like 2k (found "${clipped(text)}")`,
  );
}

export function parseChoice<T extends string>(
  text: string,
  name: string,
  choices: readonly T[],
): T {
  const choice = optionMeant(choices, text);
  if (choice !== undefined) return choice;
  throw new InputError(`${name} must be one of ${choices.join(', ')} (found "${clipped(text)}")`);
}
