/** The format in which the compiler's worker hands a module to the runner. */
import type { SourceMapMappings } from '@jridgewell/sourcemap-codec';

/** Each use of an imported name `x` becomes `$imported.x`, which reads its current value. */
export const IMPORTED = '$imported.';

/** Undoes that renaming, for example in an error message. `(0, $imported.f)` becomes `f` too. */
export function withOriginalNames(text: string): string {
  return text.replace(/\(0 ?, \$imported\.([^)]*)\)?|\$imported\./g, '$1');
}

/** One `import` or `export … from` statement. Line numbers refer to the TypeScript source. */
export interface ImportRequest {
  readonly from: string;
  readonly line: number;
  /** For `import * as name`, `imported` is null. */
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
 * A module as a generator function, so that it runs in two stages. The first `next()` registers its
 * exports, and the second runs its code.
 */
export type ModuleFunction = (
  imported: object,
  setExports: (getters: Getters) => void,
  dynamicImport: (from: string) => Promise<object>,
  meta: object,
) => AsyncGenerator;

/** Compiled code, or a syntax error that the loader throws only if the file is imported. */
export type Module =
  (Wrapped & { readonly mappings: string }) | { readonly problem: string; readonly line: number };

/**
 * Returns the line of TypeScript that produced a position in the JavaScript. Lines count from 1,
 * and columns from 0.
 */
export function sourceLine(map: SourceMapMappings, line: number, column: number): number | null {
  const segments = map[line - 1] ?? [];
  const source = (segments.findLast(([start]) => start <= column) ?? segments[0])?.[2];
  return source === undefined ? null : source + 1;
}
