/** Converts TypeScript's diagnostics to plain objects, which a worker can send to the page. */
import ts from 'typescript-6';
import { codePoint } from '../editor/invisible-characters.ts';
import type { Place } from '../project.ts';

/** A range of text, counted in characters from the start of the file. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Problem extends Place, Span {
  readonly message: string;
  /**
   * Only an 'error' stops a task from being solved. A 'hint' is underlined in the editor, but does
   * not appear in the list of problems.
   */
  readonly severity: 'error' | 'warning' | 'hint';
}

/**
 * TypeScript's codes for unused variables and imports. They are only hints here, because a task's
 * starting files contain names that are not used yet.
 */
const UNUSED = [6133, 6138, 6192, 6196, 6198, 6199, 6205];

/** Matches characters that may look like ASCII but are not, such as a Cyrillic а or a long dash. */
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
