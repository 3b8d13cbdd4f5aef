/** Reads and writes patches. A patch consists of hunks, which are blocks of changed lines. */
import {
  applyPatch,
  formatPatch,
  parsePatch,
  type StructuredPatch,
  type StructuredPatchHunk,
  structuredPatch,
} from 'diff';
import { clipped, InputError } from '../../../shared/formats/check.ts';
import type { Edit, Files } from '../project.ts';

const AS_GIT = { context: 3 };
/** Matches the first line of a patch, and captures its indentation or an email's > marks. */
const START = /^([> \t]*)(?:diff --git |--- \S.*\n\1\+\+\+ )/m;
/** Matches the start of each commit in the output of `git format-patch`. */
const COMMIT_START = /^(?=[> ]*From [\da-f]{40,} )/m;
/** A pattern for a path that starts with one of the project's top-level folders. */
const PATH = '(assets|docs|ecs|exercises|game|records|shared|templates|tests|tools)/.*';

export function writePatch(sources: Files, files: Files): string {
  return Object.keys(files)
    .sort()
    .filter((path) => files[path] !== sources[path])
    .map((path) => {
      const isCreate = !(path in sources);
      const names = [isCreate ? '/dev/null' : `a/${path}`, `b/${path}`] as const;
      const patch = structuredPatch(...names, sources[path] ?? '', files[path], '', '', AS_GIT);
      return formatPatch({ ...patch, isGit: true, isCreate });
    })
    .join('');
}

export function isPatch(text: string): boolean {
  return START.test(normalised(text));
}

/** Parses the patch of one commit. */
export function readPatch(text: string): [path: string, part: StructuredPatch][] {
  // The parser understands only the prefixes a/ and b/.
  const patch = unwrapped(normalised(text)).replace(
    /^diff --git (\S+) (\S+)$/gm,
    (_, from, to) => `diff --git a/${pathIn(from)} b/${pathIn(to)}`,
  );
  try {
    // Editors and chat programs often remove a patch's final blank lines, which the parser needs.
    const parts = parsePatch(patch + '\n'.repeat(AS_GIT.context + 1));
    const hunks = parts.flatMap((part) => part.hunks);
    if (hunks.length < (patch.match(/^@@/gm)?.length ?? 0))
      throw new Error('A line that begins with @@ is broken');
    return parts.map((part) => [pathIn(part.newFileName), part]);
  } catch (error) {
    throw new InputError(
      `The patch is damaged. Its lines may have been wrapped or cut off, so send it as an attachment. (${clipped((error as Error).message)})`,
    );
  }
}

/**
 * Applies a patch, which may hold several commits, and returns the edited files. The patch may be
 * for an earlier release, so each file is taken from the first of `versions` that fits.
 */
export function editsIn(patch: string, ...versions: Files[]): Record<string, Edit> {
  const edits = new Map<string, Edit>();
  let above = '';
  for (const commit of normalised(patch).split(COMMIT_START)) {
    if (START.test(commit)) applyCommit(above + commit, edits, versions);
    // Replace earlier commits with blank lines, so that line numbers in errors stay correct.
    above += commit.replace(/.+/g, '');
  }
  if (edits.size === 0) throw new InputError('The patch does not change the text of any file.');
  return Object.fromEntries(edits);
}

function applyCommit(patch: string, edits: Map<string, Edit>, versions: Files[]): void {
  const earlier = new Map(edits);
  for (const [path, part] of readPatch(patch)) {
    const oldPath = pathIn(part.oldFileName);
    const isCreate = part.isCreate || oldPath === '/dev/null';
    const isCopy = part.isCopy || part.isRename;
    if (part.isDelete || (!isCreate && !part.isCopy && oldPath !== path)) {
      // Allow deleting or renaming a file only if an earlier commit in this patch created it.
      if (earlier.get(oldPath)?.base !== null)
        throw new InputError(
          `The patch deletes or renames ${clipped(oldPath)}. The workshop can only change and add files.`,
        );
      edits.delete(oldPath);
      if (!part.isRename) continue;
    }
    if (part.hunks.length === 0) {
      // Only an empty new file, an exact copy or a change of permissions has no hunks. Git writes
      // no "---" line for those.
      if (part.isBinary || part.oldHeader !== undefined || !(isCreate || isCopy || part.newMode))
        throw new InputError(
          `The patch names ${clipped(path)}, but the changes to it are missing.`,
        );
      if (!isCreate && !isCopy) continue;
    }
    if (edits.get(path) !== earlier.get(path))
      throw new InputError(`The patch changes ${clipped(path)} twice.`);

    const previous = earlier.get(oldPath);
    const texts = versions.flatMap((files) =>
      Object.hasOwn(files, oldPath) ? files[oldPath] : [],
    );
    if (!isCreate && !previous && texts.length === 0)
      throw new InputError(
        `The patch needs ${clipped(oldPath)}, which the workshop does not have.`,
      );
    const old = isCreate ? '' : textThatFits(part.hunks, previous ? [previous.text] : texts);
    const compareLine = (_: number, a: string, __: string, b: string): boolean => isSameLine(a, b);
    const text = old !== undefined && applyPatch(old, part, { compareLine });
    if (old === undefined || text === false)
      throw new InputError(`The patch does not fit this site's ${oldPath}.`);
    edits.set(path, { base: isCreate || isCopy ? null : (previous ?? { base: old }).base, text });
  }
}

/** Applies one of the project's own patches, such as a solution, and returns the changed files. */
export function patched(sources: Files, patch: string): Files {
  return Object.fromEntries(
    Object.entries(editsIn(patch, sources)).map(([path, { base, text }]) => {
      if (base === null && path in sources) throw new InputError(`This site already has ${path}.`);
      return [path, text];
    }),
  );
}

/**
 * Chooses the version of a file to patch. The first choice is one where every hunk matches at its
 * stated line. The second is one where every hunk matches in exactly one place.
 */
function textThatFits(hunks: StructuredPatchHunk[], texts: string[]): string | undefined {
  return (
    texts.find((text) => hunks.every((it) => matchingLines(it, text).includes(it.oldStart))) ??
    texts.find((text) => hunks.every((it) => matchingLines(it, text).length === 1))
  );
}

function matchingLines(hunk: StructuredPatchHunk, text: string): number[] {
  const old = hunk.lines.filter((line) => !/^[+\\]/.test(line)).map((line) => line.slice(1));
  const lines = text.split('\n');
  return lines.flatMap((_, at) =>
    old.every((line, next) => isSameLine(line, lines[at + next])) ? [at + 1] : [],
  );
}

/** Ignores differences in spacing, which email and chat programs often change. */
function isSameLine(a: string | undefined, b: string | undefined): boolean {
  return a?.replace(/\s+/g, ' ').trimEnd() === b?.replace(/\s+/g, ' ').trimEnd();
}

/**
 * Converts line endings to \n, and removes terminal colour codes. It also undoes the no-break
 * spaces that email programs put in indentation and header lines.
 */
function normalised(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: `git diff --color` writes escape characters
  const plain = text.replace(/^\ufeff+|\x1b\[[\d;]*m/g, '');
  const lines = plain.replace(/\r+\n|\r/g, '\n');
  if (!/^[> ]*\u00a0/m.test(lines)) return lines;
  const headersAndMargins = /^(?:diff|new|@@|---|\+\+\+)\s.*|^[>+\- \u00a0]+/gm;
  return lines.replace(headersAndMargins, (part) => part.replaceAll('\u00a0', ' '));
}

/** Extracts a patch from a message, without the > marks, Markdown backticks or email signature. */
function unwrapped(text: string): string {
  const start = START.exec(text);
  if (!start) return '';
  const [, margin] = start;
  const unquoted = text
    .slice(start.index)
    .split('\n')
    .map((line) => (line.startsWith(margin.trimEnd()) ? line.slice(margin.length) : line));
  const signature = unquoted.findLastIndex((line) => /^-- ?$/.test(line));
  const patch = unquoted.slice(0, signature < 0 ? undefined : signature).join('\n');
  const above = text.slice(0, start.index);
  const body = above.includes('```') ? patch.replace(/^```.*|```$(?![\s\S]*^```)/gm, '\n') : patch;
  // Keep the lines above as blank lines, for the same reason as in `editsIn`.
  return above.replace(/.+/g, '') + body;
}

/**
 * Turns `a/ecs/step.ts` into `ecs/step.ts`. Git allows any prefix or none, so the path is taken to
 * start at one of the project's top-level folders.
 */
function pathIn(name = ''): string {
  const match = new RegExp(`(?<=^|/)${PATH}`).exec(name) ?? new RegExp(PATH).exec(name);
  return match?.[0] ?? name.replace(/^\w\//, '');
}
