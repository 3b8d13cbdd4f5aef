/** Schema pieces whose errors name the field, what is allowed, and what was there. */
import * as v from 'valibot';

/** The caller's mistake, with a message fit to show as it is. Any other error is our bug. */
export class InputError extends Error {
  override name = 'InputError';
}

export function grouped(value: number): string {
  // With options, every call builds a formatter, and the HUD calls this in every frame.
  const options = Number.isInteger(value) ? undefined : { maximumFractionDigits: 20 };
  return value.toLocaleString('en-US', options);
}

/** The option that was meant, whatever its capitals and the spaces and punctuation round it. */
export function optionMeant<T extends string>(
  options: readonly T[],
  typed: unknown,
): T | undefined {
  if (typeof typed !== 'string') return undefined;
  if (options.includes(typed as T)) return typed as T;
  const word = /[\p{L}\p{N}](.*[\p{L}\p{N}])?/su.exec(typed.normalize('NFKC'))?.[0].toLowerCase();
  return options.find((option) => option.toLowerCase() === word);
}

/** A number is itself, also in quotes. Anything else is NaN. */
function numberFrom(value: unknown): number {
  if (typeof value === 'number') return value;
  const isNumeral =
    typeof value === 'string' && /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value.trim());
  return isNumeral ? Number(value) : Number.NaN;
}

/** A schema for whatever `read` can make sense of. It gives undefined for the rest. */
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
      const number = numberFrom(value) + 0; // -0 becomes 0
      return Number.isInteger(number) && number >= low && number <= high ? number : undefined;
    },
    `must be a whole number from ${grouped(low)} to ${grouped(high)}`,
  );
}

export function oneOf<const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> {
  return readBy((value) => optionMeant(options, value), `must be one of ${options.join(', ')}`);
}

/** An object that refuses fields it does not know, since a misspelt one would be lost in silence. */
export function exactly<const T extends v.ObjectEntries>(
  entries: T,
): v.StrictObjectSchema<T, (issue: v.StrictObjectIssue) => string> {
  return v.strictObject(entries, ({ expected }) => {
    if (expected === 'never') return `is unknown (known here: ${Object.keys(entries).join(', ')})`;
    return expected === 'Object' ? 'must be an object' : 'is missing';
  });
}

/** Check this first: a newer file's other fields may mean nothing to us. */
export function version<const T extends number>(current: T): v.GenericSchema<T> {
  return readBy(
    (value) => (numberFrom(value) === current ? current : undefined),
    ({ input }) =>
      numberFrom(input) > current
        ? `is from a newer Twin Rocks: this one reads version ${current}`
        : `must be ${current}`,
  );
}

/** Returns a checked copy of `value`, or throws an InputError that begins with `what`. */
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

export function clipped(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
