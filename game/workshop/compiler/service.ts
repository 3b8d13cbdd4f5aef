/** Runs TypeScript's language service for the editor, on files that exist only in memory. */
import ts from 'typescript-6';
import type { Files, Place, Types } from '../project.ts';
import { compile } from './compile.ts';
import { extraProblems } from './extra-diagnostics.ts';
import { type Problem, problemOf, type Span, spanOf } from './problem.ts';

export interface TypeInfo {
  readonly type: string;
  readonly comment: string;
}

export interface Suggestion {
  readonly name: string;
  /** A suggestion with a lower rank is shown first. */
  readonly rank: number;
  /** The module to import the name from, if the file does not import it yet. */
  readonly source?: string;
  readonly data?: ts.CompletionEntryData;
}

/** Declares `console`, the only browser API that the rules should use. */
const GLOBALS = `declare const console: Record<
  | 'log' | 'info' | 'warn' | 'error' | 'debug' | 'trace' | 'dir' | 'table' | 'assert' | 'count'
  | 'group' | 'groupEnd' | 'time' | 'timeEnd',
  (...values: unknown[]) => void
>;`;

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
  importModuleSpecifierEnding: 'js',
  quotePreference: 'single',
  // Do not suggest Valibot's hundreds of names, which would hide the project's own, or bitECS's
  // internal files, which the workshop cannot load.
  autoImportSpecifierExcludeRegexes: ['^valibot$', '^bitecs/', '/index\\.ts$'],
};

/** The folders that each folder may import from, in the order that suggestions are shown. */
const LAYERS: Readonly<Record<string, readonly string[]>> = {
  records: ['records', 'shared', 'assets'],
  ecs: ['ecs', 'shared', 'assets', 'node_modules/bitecs'],
  shared: ['shared', 'assets'],
  assets: ['assets'],
  game: ['game', 'shared', 'records', 'ecs', 'assets'],
};

export class Service {
  readonly compile = compile;
  private files: Files = {};
  private readonly service: ts.LanguageService;

  constructor(types: Types) {
    const fixed: Files = { ...types.files, 'globals.d.ts': GLOBALS };
    const { options } = ts.convertCompilerOptionsFromJson(types.options, '/');
    const settings = { ...options, lib: undefined, types: [] };
    const readFile = (name: string): string | undefined =>
      this.files[name.slice(1)] ?? fixed[name.slice(1)];
    this.service = ts.createLanguageService({
      getCompilationSettings: () => settings,
      getScriptFileNames: () => ['globals.d.ts', ...Object.keys(this.files)].map(rooted),
      // TypeScript reads a file again when its version changes. Using the text as the version saves
      // keeping a counter.
      getScriptVersion: (name) => readFile(name) ?? '',
      getScriptSnapshot(name) {
        const text = readFile(name);
        return text === undefined ? text : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => rooted(types.lib),
      useCaseSensitiveFileNames: () => true,
      fileExists: (name) => readFile(name) !== undefined,
      readFile,
    });
  }

  update(files: Files): void {
    this.files = files;
  }

  /** Like `tsc`, this returns only the syntax errors if the file has any. */
  problems(path: string): Problem[] {
    const broken = this.service.getSyntacticDiagnostics(rooted(path));
    const program = this.service.getProgram();
    const file = program?.getSourceFile(rooted(path));
    if (broken.length > 0 || !program || !file) return broken.map((it) => problemOf(path, it));
    const extra = extraProblems(path, file, program.getTypeChecker());
    const errors = this.service
      .getSemanticDiagnostics(rooted(path))
      .map((it) => problemOf(path, it));
    // Where TypeScript and `extraProblems` report the same place, keep TypeScript's severity and
    // our message, which says how to fix the problem.
    const reworded = errors.map((error) => {
      const ours = extra.find((it) => isSamePlace(it, error));
      return { ...error, message: ours?.message ?? error.message };
    });
    return [...reworded, ...extra.filter((it) => !errors.some((error) => isSamePlace(it, error)))];
  }

  /** Returns all errors in the given files. The files do not have to be from the current task. */
  errors(files: Files): Problem[] {
    const open = this.files;
    this.files = files;
    try {
      return Object.keys(files)
        .flatMap((path) => this.problems(path))
        .filter(({ severity }) => severity === 'error');
    } finally {
      this.files = open;
    }
  }

  typeAt(path: string, at: number): (TypeInfo & Span) | null {
    const info = this.service.getQuickInfoAtPosition(rooted(path), at);
    return info ? { ...typeInfoOf(info), ...spanOf(info.textSpan) } : null;
  }

  definition(path: string, at: number): Place | null {
    const [found] = this.service.getDefinitionAtPosition(rooted(path), at) ?? [];
    const text = found && this.files[found.fileName.slice(1)];
    if (text === undefined) return null;
    const line = text.slice(0, found.textSpan.start).split('\n').length;
    return { path: found.fileName.slice(1), line };
  }

  suggestions(path: string, at: number): Suggestion[] {
    const found = this.service.getCompletionsAtPosition(rooted(path), at, PREFERENCES);
    const layers = LAYERS[path.split('/')[0]];
    const allowed = (found?.entries ?? []).flatMap(({ name, sortText, source, data }) => {
      const home = data?.fileName;
      const layer = home ? layers.findIndex((it) => home.startsWith(rooted(`${it}/`))) : 0;
      return layer < 0 ? [] : [{ name, source, data, key: `${sortText} ${layer}` }];
    });
    // Compare `sortText` as a string. It usually holds only digits, but is "z11" for a deprecated
    // name.
    const keys = [...new Set(allowed.map(({ key }) => key))].sort();
    return allowed.map(({ key, ...rest }) => ({ ...rest, rank: keys.indexOf(key) }));
  }

  /** Returns the type and documentation of a suggested name, and the edits needed to import it. */
  details(
    path: string,
    at: number,
    { name, source, data }: Suggestion,
  ): (TypeInfo & { readonly imports: (Span & { readonly insert: string })[] }) | null {
    const layout = { ...ts.getDefaultFormatCodeSettings('\n'), indentSize: 2 };
    // biome-ignore format: one call
    const found = this.service.getCompletionEntryDetails(rooted(path), at, name, layout, source, PREFERENCES, data);
    if (!found) return null;
    const edits = found.codeActions?.[0]?.changes[0]?.textChanges ?? [];
    const imports = edits.map(({ span, newText }) => ({ ...spanOf(span), insert: newText }));
    return { ...typeInfoOf(found), imports };
  }
}

function rooted(path: string): string {
  return `/${path}`;
}

function isSamePlace(a: Span, b: Span): boolean {
  return a.from === b.from && a.to === b.to;
}

function typeInfoOf(info: ts.QuickInfo | ts.CompletionEntryDetails): TypeInfo {
  return {
    type: ts.displayPartsToString(info.displayParts),
    comment: ts.displayPartsToString(info.documentation),
  };
}
