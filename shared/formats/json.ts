/** Reads and writes JSON files. We accept both UTF-8 and UTF-16, because text editors use both. */
import { LIMITS } from '../limits.ts';
import { InputError } from './check.ts';
import { NOT_OURS, readTypedJson } from './typed-json.ts';

/** Throws an InputError if a file is too large. Call it before you read the file into memory. */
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
  const json = isWhole ? parse(text) : parseWithInvalidCharacters(text);
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new InputError(NOT_OURS);
  return json;
}

/** Decodes bytes as UTF-8 or UTF-16. `isWhole` is false if some bytes were not valid text. */
export function decoded(bytes: Uint8Array): { text: string; isWhole: boolean } {
  const decode = (fatal: boolean): string =>
    new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes);
  try {
    return { text: decode(true), isWhole: true };
  } catch {
    return { text: decode(false), isWhole: false };
  }
}

/**
 * Parses text in which some characters could not be decoded, usually because the file uses an old
 * encoding such as Latin-1. The file is accepted only if those characters are all in comments.
 */
function parseWithInvalidCharacters(text: string): unknown {
  const invalid = '\ufffd';
  const line = text.slice(0, text.indexOf(invalid)).split('\n').length;
  const refusal = `The file is not in UTF-8, at line ${line}. Save it again as UTF-8.`;
  try {
    const json = parse(text);
    if (!JSON.stringify(json).includes(invalid)) return json;
  } catch (error) {
    if ((error as Error).message === NOT_OURS) throw error;
  }
  throw new InputError(refusal);
}

function parse(text: string): unknown {
  try {
    // `trim` also removes any byte-order mark.
    return JSON.parse(text.trim());
  } catch {
    return readTypedJson(text);
  }
}

/**
 * Detects the encoding from the first two bytes. A UTF-16 file usually starts with FF FE or FE FF.
 * Without that mark, one of the two bytes is zero, because JSON starts with an ASCII character.
 */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/**
 * Formats a save or replay with one line for each top-level field and one for each entity. This is
 * easy to edit, and about half the size of fully indented JSON.
 */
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
