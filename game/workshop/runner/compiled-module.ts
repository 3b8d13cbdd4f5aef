/**
 * The format of a compiled module. One Web Worker compiles the student's files into this format,
 * and another Web Worker (the runner) loads and runs them.
 */
import type { SourceMapMappings } from '@jridgewell/sourcemap-codec';

/**
 * The compiler adds this prefix wherever an imported name is used, so `x` becomes `$imported.x`.
 * The code then always reads the current value of the import.
 */
export const IMPORTED = '$imported.';

/**
 * Restores the names that the student wrote, for example in an error message. `$imported.x` becomes
 * `x`, and `(0, $imported.f)` becomes `f`.
 */
export function withOriginalNames(text: string): string {
  return text.replace(/\(0 ?, \$imported\.([^)]*)\)?|\$imported\./g, '$1');
}

/** Describes one `import` or `export … from` statement. Line numbers refer to the TypeScript source. */
export interface ImportRequest {
  readonly from: string;
  readonly line: number;
  /** The names that the statement imports. For `import * as name`, the `imported` field is null. */
  readonly names: readonly { local: string; imported: string | null; line: number }[];
  readonly isExportAll: boolean;
}

export interface Wrapped {
  /** The source text of a ModuleFunction. The module's original code starts on the second line. */
  readonly code: string;
  readonly requests: readonly ImportRequest[];
}

export type Getters = Record<string, () => unknown>;

/**
 * A module that has been rewritten as a generator function, so that it can run in two stages. The
 * first call of `next()` only registers the module's exports. The second call runs its code.
 */
export type ModuleFunction = (
  imported: object,
  setExports: (getters: Getters) => void,
  dynamicImport: (from: string) => Promise<object>,
  meta: object,
) => AsyncGenerator;

/**
 * The result of compiling one file: either the compiled code or a syntax error. The loader throws
 * the syntax error only if the file is imported.
 */
export type Module =
  (Wrapped & { readonly mappings: string }) | { readonly problem: string; readonly line: number };

/**
 * Returns the line of TypeScript that produced a position in the compiled JavaScript. The first
 * line is line 1, and the first column is column 0.
 */
export function sourceLine(map: SourceMapMappings, line: number, column: number): number | null {
  const segments = map[line - 1] ?? [];
  const source = (segments.findLast(([start]) => start <= column) ?? segments[0])?.[2];
  return source === undefined ? null : source + 1;
}
