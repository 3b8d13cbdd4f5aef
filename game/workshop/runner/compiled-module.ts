/** The format of compiled modules, which the compiler's worker produces and the runner loads. */
import type { SourceMapMappings } from '@jridgewell/sourcemap-codec';

/** The compiler puts this prefix before each use of an imported name, so its current value is read. */
export const IMPORTED = '$imported.';

/** Turns the compiler's `$imported.x` and `(0, $imported.f)` back into `x` and `f` in a piece of text. */
export function withOriginalNames(text: string): string {
  return text.replace(/\(0 ?, \$imported\.([^)]*)\)?|\$imported\./g, '$1');
}

/** Describes one `import` or `export … from` statement. Line numbers refer to the TypeScript source. */
export interface ImportRequest {
  readonly from: string;
  readonly line: number;
  /** The names that the statement imports. `imported` is null for `* as name`. */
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
 * A module rewritten as a generator function. The first `next()` only registers the module's
 * exports, and the second `next()` runs the module's code.
 */
export type ModuleFunction = (
  imported: object,
  setExports: (getters: Getters) => void,
  dynamicImport: (from: string) => Promise<object>,
  meta: object,
) => AsyncGenerator;

/** A compiled module, or its syntax error. The error is only thrown if something imports the module. */
export type Module =
  (Wrapped & { readonly mappings: string }) | { readonly problem: string; readonly line: number };

/** Finds the source line for a position in compiled code. Lines count from 1, and columns from 0. */
export function sourceLine(map: SourceMapMappings, line: number, column: number): number | null {
  const segments = map[line - 1] ?? [];
  const source = (segments.findLast(([start]) => start <= column) ?? segments[0])?.[2];
  return source === undefined ? null : source + 1;
}
