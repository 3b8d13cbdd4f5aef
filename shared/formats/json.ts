/** The one place where a file's bytes become JSON, however an editor last saved them. */
import { LIMITS } from '../limits.ts';
import { InputError } from './check.ts';
import { NOT_OURS, readTypedJson } from './typed-json.ts';

/** Call it before reading a file, so that a huge one is refused at once. */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const megabytes = (size: number): number => Math.ceil(size / 2 ** 20);
  throw new InputError(
    `The file is ${megabytes(bytes)} MB, and the limit is ${megabytes(LIMITS.fileBytes)} MB.`,
  );
}

export function readJson(bytes: Uint8Array): unknown {
  checkFileSize(bytes.length);
  const { text, isWhole } = decoded(bytes);
  if (text.trim() === '') throw new InputError('The file is empty.');
  const json = isWhole ? parsed(text) : parsedDespiteGaps(text);
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new InputError(NOT_OURS);
  return json;
}

export function decoded(bytes: Uint8Array): { text: string; isWhole: boolean } {
  const decode = (fatal: boolean): string =>
    new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes);
  try {
    return { text: decode(true), isWhole: true };
  } catch {
    return { text: decode(false), isWhole: false };
  }
}

/** Letters in an old code page cannot be told for sure. That matters unless they are in comments. */
function parsedDespiteGaps(text: string): unknown {
  const gap = '\ufffd';
  const line = text.slice(0, text.indexOf(gap)).split('\n').length;
  const refusal = `The file is not in UTF-8, at line ${line}. Save it again as UTF-8.`;
  try {
    const json = parsed(text);
    if (!JSON.stringify(json).includes(gap)) return json;
  } catch (error) {
    if ((error as Error).message === NOT_OURS) throw error;
  }
  throw new InputError(refusal);
}

function parsed(text: string): unknown {
  try {
    // trim() also removes a byte-order mark that the decoder left.
    return JSON.parse(text.trim());
  } catch {
    return readTypedJson(text);
  }
}

/** JSON begins with an ASCII character, so UTF-16 shows itself even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** A line for each field, and one for each entity: easy to edit, and half the size of indenting. */
export function writeJson(value: object): string {
  const lines = Object.entries(value).map(([key, field]) => {
    const text =
      key === 'entities'
        ? `[\n${field.map((entity: object) => `    ${JSON.stringify(entity)}`).join(',\n')}\n  ]`
        : JSON.stringify(field);
    return `  ${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${lines.join(',\n')}\n}\n`;
}
