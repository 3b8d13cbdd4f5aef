/** What the compiler finds wrong, in a form that can leave its worker. */
import ts from 'typescript-6';
import type { Place } from '../project.ts';

/** `from` and `to` count characters in the file. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Problem extends Place, Span {
  readonly message: string;
}

export function spanOf({ start = 0, length = 0 }: Partial<ts.TextSpan>): Span {
  return { from: start, to: start + length };
}

export function problemOf(path: string, diagnostic: ts.Diagnostic): Problem {
  const span = spanOf(diagnostic);
  const line = (diagnostic.file?.getLineAndCharacterOfPosition(span.from).line ?? 0) + 1;
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
  return { path, line, ...span, message };
}
