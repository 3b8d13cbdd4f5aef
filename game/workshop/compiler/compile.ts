/** Compiles TypeScript files to JavaScript for the runner. */
import { decode } from '@jridgewell/sourcemap-codec';
import ts from 'typescript-6';
import type { Files } from '../project.ts';
import { type Module, sourceLine } from '../runner/compiled-module.ts';
import { problemOf } from './problem.ts';
import { wrapModule } from './wrap-module.ts';

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  target: ts.ScriptTarget.ES2023,
  // Remove only the imports that are marked `type`, as the project's own compiler does.
  verbatimModuleSyntax: true,
  sourceMap: true,
};

const compiled = new Map<string, { readonly text: string; readonly module: Module }>();

/** Compiles files without checking their types. An unchanged file reuses its last result. */
export function compile(files: Files): Record<string, Module> {
  const modules: Record<string, Module> = {};
  for (const [path, text] of Object.entries(files)) {
    const known = compiled.get(path);
    modules[path] = known?.text === text ? known.module : compileOne(path, text);
    compiled.set(path, { text, module: modules[path] });
  }
  return modules;
}

function compileOne(path: string, text: string): Module {
  const {
    outputText,
    sourceMapText = '{ "mappings": "" }',
    diagnostics = [],
  } = path.endsWith('.d.ts')
    ? { outputText: '' }
    : ts.transpileModule(text, {
        fileName: path,
        reportDiagnostics: true,
        compilerOptions: OPTIONS,
      });
  if (diagnostics.length > 0) {
    const { message, line } = problemOf(path, diagnostics[0]);
    return { problem: message, line };
  }
  const { mappings } = JSON.parse(sourceMapText);
  const segments = decode(mappings);
  const lineOf = ({ line, column }: { line: number; column: number }): number =>
    sourceLine(segments, line, column) ?? 1;
  try {
    return {
      ...wrapModule(outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), lineOf),
      mappings,
    };
  } catch (error) {
    // `transpileModule` misses some syntax errors, such as declaring `const x` twice. The parser in
    // `wrapModule` throws those.
    if (!(error instanceof SyntaxError && 'loc' in error)) throw error;
    return {
      problem: error.message.replace(/ \(\d+:\d+\)$/, '.'),
      line: lineOf(error.loc as never),
    };
  }
}
