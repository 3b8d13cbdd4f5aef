/** Converts TypeScript's diagnostics to plain objects that the compiler's worker can send to the page. */
import ts from 'typescript-6';
import { codePoint } from '../editor/invisible-characters.ts';
import type { Place } from '../project.ts';

/** A range of text. `from` and `to` are character offsets from the start of the file. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Problem extends Place, Span {
  readonly message: string;
  /** Only an error fails a check. A hint is underlined in the editor but left out of the problem list. */
  readonly severity: 'error' | 'warning' | 'hint';
}

/** TypeScript's error codes for unused names. They are only hints, because starter files have them. */
const UNUSED = [6133, 6138, 6192, 6196, 6198, 6199, 6205];

/** Matches characters that can be mistaken for ASCII, such as a Cyrillic а or a long dash. */
const LOOKALIKE = /[^\s -~À-ɏ]/u;

export function spanOf({ start = 0, length = 0 }: Partial<ts.TextSpan>): Span {
  return { from: start, to: start + length };
}

export function problemOf(path: string, diagnostic: ts.Diagnostic): Problem {
  const span = spanOf(diagnostic);
  const line = (diagnostic.file?.getLineAndCharacterOfPosition(span.from).line ?? 0) + 1;
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
  const marked = diagnostic.file?.text.slice(span.from, span.to) ?? '';
  const [odd] = LOOKALIKE.exec(/\s/.test(marked) ? message : marked + message) ?? [];
  const hint = odd
    ? ` The code contains ${codePoint(odd)}, which may be invisible or look like another character.`
    : '';
  return { path, line, ...span, message: message + hint, severity: severityOf(diagnostic) };
}

function severityOf({ code, category }: ts.Diagnostic): Problem['severity'] {
  if (UNUSED.includes(code)) return 'hint';
  return category === ts.DiagnosticCategory.Warning ? 'warning' : 'error';
}
