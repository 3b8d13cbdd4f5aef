/** TypeScript's language service, over files that exist only in memory. */
import ts from 'typescript-6';
import type { Files, Place, Types } from '../project.ts';
import { compile } from './compile.ts';
import { type Problem, problemOf, type Span, spanOf } from './problem.ts';

export type { Module } from './compile.ts';

export interface Meaning {
  readonly type: string;
  readonly comment: string;
}

export interface Suggestion {
  readonly name: string;
  readonly kind: string;
  /** The lower, the likelier. */
  readonly rank: string;
  /** The module that it would have to be imported from. */
  readonly source?: string;
  readonly data?: ts.CompletionEntryData;
}

/** All that the builds, or a student, can use of what lies outside the language. */
const SURROUNDINGS = 'declare const console: { log(...values: unknown[]): void };';

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
  importModuleSpecifierEnding: 'js',
  quotePreference: 'single',
  // Its hundreds of short names would bury the project's own.
  autoImportSpecifierExcludeRegexes: ['^valibot$', '/index\\.ts$'],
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
    const found = broken.length > 0 ? broken : this.service.getSemanticDiagnostics(rooted(path));
    return found.map((diagnostic) => problemOf(path, diagnostic));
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
    return (found?.entries ?? []).map(({ name, kind, sortText, source, data }) => ({
      name,
      kind,
      rank: sortText,
      source,
      data,
    }));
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

function meaningOf(info: ts.QuickInfo | ts.CompletionEntryDetails): Meaning {
  return {
    type: ts.displayPartsToString(info.displayParts),
    comment: ts.displayPartsToString(info.documentation),
  };
}
