/** TypeScript's language service, over files that exist only in memory. */
import ts from 'typescript-6';
import type { Files, Place, Types } from '../project.ts';
import { compile } from './compile.ts';
import { advise } from './extra-diagnostics.ts';
import { type Problem, problemOf, type Span, spanOf } from './problem.ts';

export interface Meaning {
  readonly type: string;
  readonly comment: string;
}

export interface Suggestion {
  readonly name: string;
  readonly kind: string;
  /** The lower, the likelier. */
  readonly rank: number;
  /** The module that it would have to be imported from. */
  readonly source?: string;
  readonly data?: ts.CompletionEntryData;
}

/** All that the builds, or a student, can use of what lies outside the language. */
const SURROUNDINGS = `declare const console: Record<
  | 'log' | 'info' | 'warn' | 'error' | 'debug' | 'trace' | 'dir' | 'table' | 'assert' | 'count'
  | 'group' | 'groupEnd' | 'time' | 'timeEnd',
  (...values: unknown[]) => void
>;`;

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
  importModuleSpecifierEnding: 'js',
  quotePreference: 'single',
  // Valibot's hundreds of short names would bury the project's own. bitECS loads only whole.
  autoImportSpecifierExcludeRegexes: ['^valibot$', '^bitecs/', '/index\\.ts$'],
};

/** Imports run downwards only. For each folder: where its files may import from, likeliest first. */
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
    const fixed: Files = { ...types.files, 'surroundings.d.ts': SURROUNDINGS };
    const { options } = ts.convertCompilerOptionsFromJson(types.options, '/');
    const settings = { ...options, lib: undefined, types: [] };
    const readFile = (name: string): string | undefined =>
      this.files[name.slice(1)] ?? fixed[name.slice(1)];
    this.service = ts.createLanguageService({
      getCompilationSettings: () => settings,
      getScriptFileNames: () => ['surroundings.d.ts', ...Object.keys(this.files)].map(rooted),
      // A text is its own version, so going back to one costs nothing extra.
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

  /** As with tsc, a file that cannot be parsed has no other problems. */
  problems(path: string): Problem[] {
    const broken = this.service.getSyntacticDiagnostics(rooted(path));
    const program = this.service.getProgram();
    const file = program?.getSourceFile(rooted(path));
    if (broken.length > 0 || !program || !file) return broken.map((it) => problemOf(path, it));
    const advice = advise(path, file, program.getTypeChecker());
    const errors = this.service
      .getSemanticDiagnostics(rooted(path))
      .map((it) => problemOf(path, it));
    // Where both object to one thing it is an error, in our words, which say what to do.
    const reworded = errors.map((error) => {
      const ours = advice.find((it) => isSamePlace(it, error));
      return { ...error, message: ours?.message ?? error.message };
    });
    return [...reworded, ...advice.filter((it) => !errors.some((error) => isSamePlace(it, error)))];
  }

  /** All the errors in any task's files, whichever task is open. */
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

  meaning(path: string, at: number): (Meaning & Span) | null {
    const info = this.service.getQuickInfoAtPosition(rooted(path), at);
    return info ? { ...meaningOf(info), ...spanOf(info.textSpan) } : null;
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
    return (found?.entries ?? []).flatMap(({ name, kind, sortText, source, data }) => {
      const home = data?.fileName;
      const layer = home ? layers.findIndex((it) => home.startsWith(rooted(`${it}/`))) : 0;
      return layer < 0
        ? []
        : [{ name, kind, rank: Number.parseInt(sortText, 10) + layer, source, data }];
    });
  }

  /** What a suggestion means, and the edits that would import it. */
  details(
    path: string,
    at: number,
    { name, source, data }: Suggestion,
  ): (Meaning & { readonly imports: (Span & { readonly insert: string })[] }) | null {
    const layout = { ...ts.getDefaultFormatCodeSettings('\n'), indentSize: 2 };
    // biome-ignore format: one call
    const found = this.service.getCompletionEntryDetails(rooted(path), at, name, layout, source, PREFERENCES, data);
    if (!found) return null;
    const edits = found.codeActions?.[0]?.changes[0]?.textChanges ?? [];
    const imports = edits.map(({ span, newText }) => ({ ...spanOf(span), insert: newText }));
    return { ...meaningOf(found), imports };
  }
}

function rooted(path: string): string {
  return `/${path}`;
}

function isSamePlace(a: Span, b: Span): boolean {
  return a.from === b.from && a.to === b.to;
}

function meaningOf(info: ts.QuickInfo | ts.CompletionEntryDetails): Meaning {
  return {
    type: ts.displayPartsToString(info.displayParts),
    comment: ts.displayPartsToString(info.documentation),
  };
}
