/** Schema pieces whose errors name the field, what is allowed, and what was there. */
import * as v from 'valibot';

/** The caller's mistake, with a message fit to show as it is. Any other error is our bug. */
export class InputError extends Error {
  override name = 'InputError';
}

export function grouped(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 20 });
}

export function numberIn(low: number, high: number): v.GenericSchema<number> {
  return v.custom<number>(
    (value) => typeof value === 'number' && value >= low && value <= high,
    `must be a finite number from ${grouped(low)} to ${grouped(high)}`,
  );
}

export function integerIn(low: number, high: number): v.GenericSchema<number> {
  return v.pipe(
    v.custom<number>(
      (value) => Number.isInteger(value) && Number(value) >= low && Number(value) <= high,
      `must be a whole number from ${grouped(low)} to ${grouped(high)}`,
    ),
    v.transform((value) => value + 0), // -0 becomes 0
  );
}

export function oneOf<const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> {
  return v.picklist(options, `must be one of ${options.join(', ')}`);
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
  return v.literal(current, ({ input }) =>
    typeof input === 'number' && input > current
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
