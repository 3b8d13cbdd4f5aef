/**
 * A tolerant parser for JSON that people typed or pasted. It accepts comments, trailing commas,
 * single or curly quotes, and Markdown's ``` markers. It is slow, so try `JSON.parse` first.
 */
import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { clipped, InputError } from './check.ts';

export const NOT_OURS =
  'This is not a Twin Rocks file: it should be JSON text that begins with "{".';

const PROBLEMS: Readonly<Record<string, string>> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in quotes is missing',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is never closed',
  EndOfFileExpected: 'there is extra text after the end of the JSON',
};

export function readTypedJson(text: string): unknown {
  const body = removeCodeFence(text);
  if (!/^[\s\u200b]*[{/]/.test(body)) throw new InputError(NOT_OURS);
  try {
    return readWithComments({ text: body, added: [] }, body);
  } catch {
    // Try again with the quotes and spaces corrected. Any error that remains is a real mistake.
    return readWithComments(correctPunctuation(body), body);
  }
}

/**
 * If the JSON is inside a Markdown code block, removes the ``` markers and the text outside them.
 * The JSON keeps its line numbers, for error messages.
 */
function removeCodeFence(text: string): string {
  const opening = /(`{3,}|~{3,})\w*/.exec(text.slice(0, Math.max(0, text.indexOf('{'))));
  if (!opening) return text;
  const start = opening.index + opening[0].length;
  const end = text.indexOf(opening[1], start);
  return text.slice(0, start).replace(/./g, ' ') + text.slice(start, end < 0 ? undefined : end);
}

/**
 * JSON text after corrections, and the positions where quotes were inserted. We need those
 * positions to report an error's column in the original text.
 */
interface CorrectedText {
  readonly text: string;
  readonly added: readonly number[];
}

/**
 * Matches the three mistakes that we correct: a field name without quotes, a single or curly quote,
 * and an unusual space character. It also matches whole comments and valid strings, so that the
 * text inside them is left unchanged.
 */
const TOKENS =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"“”„\\\n]*(?:\\.[^"“”„\\\n]*)*"?|(?<=[{,\s])([a-z]\w*)(?=\s*:)|(['‘’“”„])|([^\S\r\n ]|\u200b)/gi;

/** Corrects the mistakes that TOKENS matches, with double quotes and ordinary spaces. */
function correctPunctuation(typed: string): CorrectedText {
  const added: number[] = [];
  const text = typed.replace(TOKENS, (token, name, quote, space, at: number) => {
    if (!name) return quote ? '"' : space ? ' ' : token;
    added.push(at + added.length, at + added.length + name.length + 1);
    return `"${name}"`;
  });
  return { text, added };
}

/**
 * For invalid JSON, this throws an InputError with the line and column. The library's `parse`
 * ignores syntax errors, so `visit` is called first to find them.
 */
function readWithComments({ text, added }: CorrectedText, typed: string): unknown {
  const options = { allowTrailingComma: true };
  const asTyped = (at: number): number => at - added.filter((each) => each < at).length;
  const onError = (code: number, at: number, size: number, line: number, column: number): never => {
    const place = `at line ${line + 1}, column ${asTyped(at) - asTyped(at - column) + 1}`;
    const name = printParseErrorCode(code);
    const found = typed.slice(asTyped(at), asTyped(at + size));
    const isLast = text.slice(at + size).trim() === '' && !/^[}\],]$/.test(found);
    if (isLast && name !== 'EndOfFileExpected')
      throw new InputError(`The file stops short ${place}, as if part of it were missing.`);
    const problem = PROBLEMS[name] ?? 'this text was not expected here';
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
