/**
 * Runs TypeScript's language service on files that exist only in memory. The service finds errors,
 * looks up types and suggests names for the editor.
 */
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
  /** The position in the editor's list of suggestions. A lower rank is shown first. */
  readonly rank: number;
  /** The module to import the name from, if the file does not import it yet. */
  readonly source?: string;
  readonly data?: ts.CompletionEntryData;
}

/**
 * Declares the type of `console`. It is the only browser API that the game's rules and the
 * student's code should use.
 */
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
  // Do not suggest imports from the Valibot library, because its hundreds of names would make the
  // project's own names hard to find. Also skip the internal files of the bitECS library, because
  // the workshop cannot load them.
  autoImportSpecifierExcludeRegexes: ['^valibot$', '^bitecs/', '/index\\.ts$'],
};

/**
 * For each top-level folder, lists the folders that its files may import from. Suggestions from the
 * folders at the start of a list are shown first.
 */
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
      // TypeScript reads a file again when its version string changes. Use the file's whole text as
      // that string, so that we do not have to keep version numbers.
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

  /**
   * Returns a file's errors, warnings and hints. If the file has syntax errors, this method returns
   * only those errors, like the `tsc` command.
   */
  problems(path: string): Problem[] {
    const broken = this.service.getSyntacticDiagnostics(rooted(path));
    const program = this.service.getProgram();
    const file = program?.getSourceFile(rooted(path));
    if (broken.length > 0 || !program || !file) return broken.map((it) => problemOf(path, it));
    const extra = extraProblems(path, file, program.getTypeChecker());
    const errors = this.service
      .getSemanticDiagnostics(rooted(path))
      .map((it) => problemOf(path, it));
    // TypeScript and `extraProblems` may both report a problem at the same place. In that case,
    // keep TypeScript's severity but use our own message, which says how to fix the problem.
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
    // Sort the suggestions by comparing strings, not numbers. TypeScript's sort key (`sortText`)
    // usually holds only digits, but for a deprecated name it is "z11".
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
