/** What the compiler finds wrong, in a form that can leave its worker. */
import ts from 'typescript-6';
import { codePoint } from '../editor/invisible-characters.ts';
import type { Place } from '../project.ts';

/** `from` and `to` count characters in the file. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Problem extends Place, Span {
  readonly message: string;
  /** Only an error fails a check. A hint is marked in the editor, and not listed. */
  readonly severity: 'error' | 'warning' | 'hint';
}

/** A name that is never used. Starter files have those, and they do no harm. */
const UNUSED = [6133, 6138, 6192, 6196, 6198, 6199, 6205];

/** Beyond ASCII and accented letters: a Cyrillic а in a name, or a dash for a minus. */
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
    ? ` It holds ${codePoint(odd)}, which may look like another character, or none.`
    : '';
  return { path, line, ...span, message: message + hint, severity: severityOf(diagnostic) };
}

function severityOf({ code, category }: ts.Diagnostic): Problem['severity'] {
  if (UNUSED.includes(code)) return 'hint';
  return category === ts.DiagnosticCategory.Warning ? 'warning' : 'error';
}
