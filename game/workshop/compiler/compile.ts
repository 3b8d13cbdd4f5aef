/** Turns TypeScript into the modules that a runner loads. */
import ts from 'typescript-6';
import type { Files } from '../project.ts';
import { type Problem, problemOf } from './problem.ts';

/** A CommonJS module, and the mappings of its source map. */
export interface Module {
  readonly code: string;
  readonly mappings: string;
}

const compiled = new Map<string, Module & { readonly text: string }>();

/** Strips the types without checking them. Only a file that cannot be parsed is a problem. */
export function compile(files: Files): { modules: Record<string, Module> } | { problem: Problem } {
  const modules: Record<string, Module> = {};
  for (const [path, text] of Object.entries(files)) {
    let module = compiled.get(path);
    if (module?.text !== text) {
      const {
        outputText,
        sourceMapText = '',
        diagnostics = [],
      } = ts.transpileModule(text, {
        fileName: path,
        reportDiagnostics: true,
        compilerOptions: {
          module: ts.ModuleKind.CommonJS,
          target: ts.ScriptTarget.ES2023,
          sourceMap: true,
        },
      });
      if (diagnostics.length > 0) return { problem: problemOf(path, diagnostics[0]) };
      const code = outputText.replace(/\/\/# sourceMappingURL=.*$/, '');
      module = { text, code, mappings: JSON.parse(sourceMapText).mappings };
      compiled.set(path, module);
    }
    modules[path] = { code: module.code, mappings: module.mappings };
  }
  return { modules };
}
