/** The one place where a file's bytes become JSON, however an editor last saved them. */
import { LIMITS } from '../limits.ts';
import { InputError } from './check.ts';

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
  // trim() also removes a byte-order mark that the decoder left.
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).trim();
  if (text === '') throw new InputError('The file is empty.');
  if (!text.startsWith('{')) {
    throw new InputError(
      'This is not a Twin Rocks file: those are JSON text that begins with "{".',
    );
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = isUnfinished(text)
      ? 'stops short, as if part of it were missing'
      : 'is not valid JSON';
    throw new InputError(`The file ${cause} (${(error as Error).message}).`);
  }
}

/** JSON begins with an ASCII character, so UTF-16 shows itself even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function isUnfinished(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) depth += text[i] === '{' ? 1 : text[i] === '}' ? -1 : 0;
  return depth > 0;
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
