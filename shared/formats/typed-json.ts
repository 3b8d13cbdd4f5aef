/** JSON as people type and paste it. This is slow, so it is for text that `JSON.parse` has refused. */
import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { clipped, InputError } from './check.ts';

export const NOT_OURS = 'This is not a Twin Rocks file: those are JSON text that begins with "{".';

const PROBLEMS: Readonly<Record<string, string>> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in quotes is missing',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is never closed',
  EndOfFileExpected: 'there is more after the end',
};

export function readTypedJson(text: string): unknown {
  const body = unfenced(text);
  if (!/^[\s\u200b]*[{/]/.test(body)) throw new InputError(NOT_OURS);
  try {
    return readWithComments({ text: body, added: [] }, body);
  } catch {
    // Its faults are the true ones, since all that we forgive has been mended.
    return readWithComments(respelt(body), body);
  }
}

/** What is inside a Markdown code fence, if there is one, still on the same lines. */
function unfenced(text: string): string {
  const opening = /(`{3,}|~{3,})\w*/.exec(text.slice(0, Math.max(0, text.indexOf('{'))));
  if (!opening) return text;
  const start = opening.index + opening[0].length;
  const end = text.indexOf(opening[1], start);
  return text.slice(0, start).replace(/./g, ' ') + text.slice(start, end < 0 ? undefined : end);
}

/** Text for the parser, with the places in it of the characters that we put in. */
interface Respelt {
  readonly text: string;
  readonly added: readonly number[];
}

/** A comment or a proper string, which is kept; a bare name; another quote; another space. */
const TOKENS =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"“”„\\\n]*(?:\\.[^"“”„\\\n]*)*"?|(?<=[{,\s])([a-z]\w*)(?=\s*:)|(['‘’“”„])|([^\S\r\n ]|\u200b)/gi;

/** Undoes a word processor's quotes and spaces, and JavaScript's quotes and bare names. */
function respelt(typed: string): Respelt {
  const added: number[] = [];
  const text = typed.replace(TOKENS, (token, name, quote, space, at: number) => {
    if (!name) return quote ? '"' : space ? ' ' : token;
    added.push(at + added.length, at + added.length + name.length + 1);
    return `"${name}"`;
  });
  return { text, added };
}

/** Left to itself the parser guesses its way past a fault, so the text is checked first. */
function readWithComments({ text, added }: Respelt, typed: string): unknown {
  const options = { allowTrailingComma: true };
  const asTyped = (at: number): number => at - added.filter((each) => each < at).length;
  const onError = (code: number, at: number, size: number, line: number, column: number): never => {
    const place = `at line ${line + 1}, column ${asTyped(at) - asTyped(at - column) + 1}`;
    const name = printParseErrorCode(code);
    const found = typed.slice(asTyped(at), asTyped(at + size));
    const isLast = text.slice(at + size).trim() === '' && !/^[}\],]$/.test(found);
    if (isLast && name !== 'EndOfFileExpected')
      throw new InputError(`The file stops short ${place}, as if part of it were missing.`);
    const problem = PROBLEMS[name] ?? 'this does not belong here';
    throw new InputError(
      `The file is not valid JSON ${place}: ${problem} (found ${clipped(found)}).`,
    );
  };
  try {
    visit(text, { onError }, options);
    return parse(text, [], options);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The file is nested too deeply.');
  }
}
