/**
 * Helpers that validate input with Valibot. Their error messages name the field, the values that
 * are allowed, and the value that was found.
 */
import * as v from 'valibot';

/** An error caused by bad input. Its message can be shown to the user. Other errors are bugs. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Formats a number with commas between the thousands, such as 1,000,000. */
export function grouped(value: number): string {
  // With options, every call of `toLocaleString` creates a new formatter, which is too slow for a
  // score that is redrawn in every frame. An integer needs no options.
  const options = Number.isInteger(value) ? undefined : { maximumFractionDigits: 20 };
  return value.toLocaleString('en-US', options);
}

/**
 * Returns the option that the user typed, ignoring case and any spaces or punctuation around it.
 */
export function optionMeant<T extends string>(
  options: readonly T[],
  typed: unknown,
): T | undefined {
  if (typeof typed !== 'string') return undefined;
  if (options.includes(typed as T)) return typed as T;
  const word = /[\p{L}\p{N}](.*[\p{L}\p{N}])?/su.exec(typed.normalize('NFKC'))?.[0].toLowerCase();
  return options.find((option) => option.toLowerCase() === word);
}

/** Accepts a number, or a numeric string such as "12". Returns NaN for any other value. */
function numberFrom(value: unknown): number {
  if (typeof value === 'number') return value;
  const isNumeral =
    typeof value === 'string' && /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value.trim());
  return isNumeral ? Number(value) : Number.NaN;
}

/** Creates a schema from `read`, which must return the parsed value, or undefined for bad input. */
function readBy<T>(
  read: (value: unknown) => T | undefined,
  message: v.ErrorMessage<v.CustomIssue>,
): v.GenericSchema<T> {
  return v.pipe(
    v.custom<T>((value) => read(value) !== undefined, message),
    v.transform((value) => read(value) as T),
  );
}

export function numberIn(low: number, high: number): v.GenericSchema<number> {
  return readBy(
    (value) => {
      const number = numberFrom(value);
      return number >= low && number <= high ? number : undefined;
    },
    `must be a finite number from ${grouped(low)} to ${grouped(high)}`,
  );
}

export function integerIn(low: number, high: number): v.GenericSchema<number> {
  return readBy(
    (value) => {
      const number = numberFrom(value) + 0; // Adding 0 turns -0 into 0.
      return Number.isInteger(number) && number >= low && number <= high ? number : undefined;
    },
    `must be a whole number from ${grouped(low)} to ${grouped(high)}`,
  );
}

export function oneOf<const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> {
  return readBy((value) => optionMeant(options, value), `must be one of ${options.join(', ')}`);
}

/** Creates an object schema that rejects unknown fields, so that a misspelt field is reported. */
export function exactly<const T extends v.ObjectEntries>(
  entries: T,
): v.StrictObjectSchema<T, (issue: v.StrictObjectIssue) => string> {
  return v.strictObject(entries, ({ expected }) => {
    if (expected === 'never') return `is unknown (known here: ${Object.keys(entries).join(', ')})`;
    return expected === 'Object' ? 'must be an object' : 'is missing';
  });
}

/**
 * Creates the schema for a file's `version` field. Put that field near the top of the file's
 * schema, so that a file from a newer release gets an error about its version, and not about an
 * unknown field.
 */
export function version<const T extends number>(current: T): v.GenericSchema<T> {
  return readBy(
    (value) => (numberFrom(value) === current ? current : undefined),
    ({ input }) =>
      numberFrom(input) > current
        ? `is from a newer Twin Rocks: this release can read version ${current}`
        : `must be ${current}`,
  );
}

/**
 * Returns a validated copy of `value`, or throws an InputError whose message starts with `what`.
 */
export function check<T>(schema: v.GenericSchema<unknown, T>, value: unknown, what: string): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = (issue.path ?? [])
    .map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${clipped(String(key))}`))
    .join('')
    .replace(/^\./, '');
  const aboutValue = issue.path?.at(-1)?.origin !== 'key' && issue.type !== 'raw_check';
  const found = aboutValue ? ` (found ${clipped(issue.received)})` : '';
  const problem = issue.message.startsWith('Invalid') ? `must be ${issue.expected}` : issue.message;
  throw new InputError(`${what}: ${path ? `${path} ` : ''}${problem}${found}`);
}

/** Shortens text to 60 characters, so that a huge value does not fill an error message. */
export function clipped(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
