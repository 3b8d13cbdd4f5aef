/** A compiled module: what the compiler's worker makes, and a runner loads. */
import type { SourceMapMappings } from '@jridgewell/sourcemap-codec';

/** Comes before each use of an imported name, so that it is read from its module at that moment. */
export const IMPORTED = '$imported.';

/** An `import`, or an `export … from`. Lines are the source's. */
export interface Request {
  readonly from: string;
  readonly line: number;
  /** An `imported` of null is the whole module. */
  readonly names: readonly { local: string; imported: string | null; line: number }[];
  readonly isExportAll: boolean;
}

export interface Wrapped {
  /** The text of a `Body`. The module's own text begins on its second line. */
  readonly code: string;
  readonly requests: readonly Request[];
}

export type Getters = Record<string, () => unknown>;

/** Up to its one `yield` it only hands over its exports. The rest is the module's code. */
export type Body = (
  imported: object,
  giveExports: (getters: Getters) => void,
  importLater: (from: string) => Promise<object>,
  meta: object,
) => AsyncGenerator;

/** A file that cannot be parsed stops only what imports it. */
export type Module =
  (Wrapped & { readonly mappings: string }) | { readonly problem: string; readonly line: number };

/** Lines count from 1, and columns from 0. */
export function sourceLine(map: SourceMapMappings, line: number, column: number): number | null {
  const segments = map[line - 1] ?? [];
  const source = (segments.findLast(([start]) => start <= column) ?? segments[0])?.[2];
  return source === undefined ? null : source + 1;
}
