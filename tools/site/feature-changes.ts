/** Works out what each feature changes in each template's source code, and counts the lines. */
import { structuredPatch } from 'diff';
import { type FileChange, joinCommentLines } from './listings.ts';
import { withoutImports } from './snippets.ts';
import { DESIGNS, type Design, FEATURES, templateFiles } from './template-files.ts';

/** A change is `shared` if its file is the same in all three designs, both before and after it. */
export const OWNERS = [...DESIGNS, 'shared'] as const;
export type Owner = (typeof OWNERS)[number];

/** At the `start`, every file of a template is new. The `total` is the sum of the features. */
export const ROWS = ['start', ...FEATURES, 'total'] as const;
export type Row = (typeof ROWS)[number];

export const TITLES: Readonly<Record<Owner | Row, string>> = {
  records: 'Records',
  ecs: 'ECS',
  'plain-objects': 'Plain objects',
  shared: 'Same in all',
  start: 'Before the features',
  missile: 'Missile',
  boss: 'Boss',
  slow: 'Slow',
  sprites: 'Sprites',
  rewind: 'Rewind',
  total: 'All five features',
};

export type Changes = Readonly<Record<Owner, readonly FileChange[]>>;

/** Maps the path of each source file, apart from the tests, to its code without the imports. */
type Sources = ReadonlyMap<string, string>;

function sourcesOf(design: Design, featureCount: number): Sources {
  return new Map(
    [...templateFiles(design, featureCount)]
      .filter(([path]) => /^src\/.*\.ts$/.test(path) && !path.includes('test'))
      .map(([path, bytes]) => [path, String(bytes).replaceAll('\r\n', '\n')])
      .map(([path, code]) => [path, joinCommentLines(withoutImports(code))]),
  );
}

export function changesBetween(older: Sources, newer: Sources): FileChange[] {
  return [...new Set([...older.keys(), ...newer.keys()])].sort().flatMap((path) => {
    const [before, after] = [older.get(path) ?? '', newer.get(path) ?? ''];
    const { hunks } = structuredPatch(path, path, before, after, '', '', { context: 2 });
    return before === after ? [] : [{ path, before, after, hunks }];
  });
}

/** Takes one list of changes for each design, and moves out the changes that all of them have. */
export function byOwner(lists: readonly (readonly FileChange[])[]): Changes {
  const isShared = ({ path, before, after }: FileChange): boolean =>
    lists.every((list) =>
      list.some((other) => other.path === path && other.before === before && other.after === after),
    );
  const [records, ecs, plain] = lists.map((list) => list.filter((change) => !isShared(change)));
  return { records, ecs, 'plain-objects': plain, shared: lists[0].filter(isShared) };
}

export function changesOf(row: Row): Changes {
  if (row === 'total') {
    const all = FEATURES.map(changesOf);
    const of = (owner: Owner): FileChange[] => all.flatMap((changes) => changes[owner]);
    const [records, ecs, plain, shared] = OWNERS.map(of);
    return { records, ecs, 'plain-objects': plain, shared };
  }
  const count = ROWS.indexOf(row);
  return byOwner(
    DESIGNS.map((design) =>
      changesBetween(
        count > 0 ? sourcesOf(design, count - 1) : new Map(),
        sourcesOf(design, count),
      ),
    ),
  );
}

/** Counts the lines that are new or rewritten, apart from comments and blank lines. */
export function lineCount(changes: readonly FileChange[]): number {
  const lines = changes.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
  return lines.filter((line) => /^\+\s*(?!\/\/|\/\*|\*[ /]|\*$)\S/.test(line)).length;
}

export function fileCount(changes: readonly FileChange[]): number {
  return new Set(changes.map(({ path }) => path)).size;
}

/** Returns the lines that one design needed for one row, as in `featureLines('ecs', 'boss')`. */
export function featureLines(ownerName: string, rowName: string): number {
  return lineCount(changesOf(oneOf(ROWS, rowName))[oneOf(OWNERS, ownerName)]);
}

/** Returns a table of each design's own lines, headings first. */
export function featureSizes(): string[][] {
  const rows = ROWS.map((row) => {
    const changes = changesOf(row);
    return [TITLES[row], ...DESIGNS.map((design) => String(lineCount(changes[design])))];
  });
  return [['Lines of code', ...DESIGNS.map((design) => TITLES[design])], ...rows];
}

export function oneOf<Name extends string>(names: readonly Name[], word: string): Name {
  const name = names.find((each) => each === word);
  if (!name) throw new Error(`Expected one of ${names.join(', ')}, but found ${word}.`);
  return name;
}
