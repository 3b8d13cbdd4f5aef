/** Loads compiled modules, and traces an error back to the line that a student wrote. */
import { decode } from '@jridgewell/sourcemap-codec';
import type { Module } from '../compiler/compile.ts';
import type { Place } from '../project.ts';

/** It marks our modules in a stack trace. */
const SCHEME = 'workshop:';

export class Modules {
  private readonly compiled: Readonly<Record<string, Module>>;
  private readonly loaded: Map<string, object>;

  constructor(compiled: Readonly<Record<string, Module>>, libraries: Record<string, object>) {
    this.compiled = compiled;
    // Without the mark, `import * as` would wrap a library in a copy.
    this.loaded = new Map(
      Object.entries(libraries).map(([name, all]) => [name, { ...all, __esModule: true }]),
    );
  }

  load<Exports>(path: string): Exports {
    if (!this.loaded.has(path)) {
      if (!Object.hasOwn(this.compiled, path)) throw new Error(`There is no ${path} to import.`);
      const exports = {};
      this.loaded.set(path, exports);
      try {
        // biome-ignore lint/security/noGlobalEval: running this code is the worker's job. Unlike Function, eval adds no lines
        const run = globalThis.eval(
          `(function (exports, require) {${this.compiled[path].code}\n})\n//# sourceURL=${SCHEME}${path}`,
        );
        run(exports, (name: string) => this.load(resolve(name, path)));
      } catch (error) {
        this.loaded.delete(path);
        throw error;
      }
    }
    return this.loaded.get(path) as Exports;
  }

  /** The calls that led to an error, innermost first. */
  trace(error: unknown): Place[] {
    const stack = error instanceof Error ? String(error.stack) : '';
    return [...stack.matchAll(new RegExp(`${SCHEME}([\\w/.-]+):(\\d+):(\\d+)`, 'g'))].flatMap(
      ([, path, line, column]) => {
        const segments = decode(this.compiled[path]?.mappings ?? '')[Number(line) - 1] ?? [];
        const segment = segments.findLast(([start]) => start < Number(column)) ?? segments[0];
        return segment?.[2] === undefined ? [] : [{ path, line: segment[2] + 1 }];
      },
    );
  }
}

function resolve(name: string, importer: string): string {
  return name.startsWith('.') ? new URL(name, `file:///${importer}`).pathname.slice(1) : name;
}
