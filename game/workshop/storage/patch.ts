/** Patches, in the form that `git diff` writes and `git apply` takes. */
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
/** A patch's first line, behind whatever a mail's quoting or a page's indentation put there. */
const START = /^([> \t]*)(?:diff --git |--- \S.*\n\1\+\+\+ )/m;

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
  return START.test(respaced(text));
}

/** What a patch does, by the file that it does it to. */
export function readPatch(text: string): [path: string, part: StructuredPatch][] {
  const patch = unwrapped(respaced(text));
  try {
    // Editors and chats trim the end, where the last lines of context may have been blank.
    const parts = parsePatch(patch + '\n'.repeat(AS_GIT.context + 1));
    const hunks = parts.flatMap((part) => part.hunks);
    if (hunks.length < (patch.match(/^@@/gm)?.length ?? 0))
      throw new Error('A line that begins with @@ is broken');
    return parts.map((part) => [pathIn(part.newFileName), part]);
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    throw new InputError(
      `The patch is damaged, as if lines had been wrapped or cut off. Send it as an attachment. (${clipped(detail)})`,
    );
  }
}

/** Applies each part of a patch to the first of these versions of the project that it fits. */
export function editsIn(patch: string, ...versions: Files[]): Record<string, Edit> {
  const edits = new Map<string, Edit>();
  for (const [path, part] of readPatch(patch)) {
    const oldPath = pathIn(part.oldFileName);
    const isCreate = part.isCreate || oldPath === '/dev/null';
    if (part.isDelete || (!isCreate && oldPath !== path))
      throw new InputError(`It deletes or renames ${clipped(oldPath)}, which the workshop cannot.`);
    if (edits.has(path)) throw new InputError(`It changes ${clipped(path)} twice.`);
    const texts = versions.flatMap((files) => (Object.hasOwn(files, path) ? [files[path]] : []));
    if (!isCreate && texts.length === 0)
      throw new InputError(`It changes ${clipped(path)}, which the workshop does not have.`);
    // Only an empty new file has no hunks, and it has no `---` line either.
    if (part.hunks.length === 0 && (!isCreate || part.oldHeader !== undefined))
      throw new InputError(`It names ${path}, but the changes to it are missing.`);

    const base = isCreate ? null : baseFor(part.hunks, texts);
    const compareLine = (_: number, a: string, __: string, b: string): boolean => isLike(a, b);
    const text = base !== undefined && applyPatch(base ?? '', part, { compareLine });
    if (base === undefined || text === false)
      throw new InputError(`It does not fit this site's ${path}.`);
    edits.set(path, { base, text });
  }
  return Object.fromEntries(edits);
}

/** The files that one of the project's own patches changes, as it leaves them. */
export function patched(sources: Files, patch: string): Files {
  return Object.fromEntries(
    Object.entries(editsIn(patch, sources)).map(([path, { base, text }]) => {
      if (base === null && path in sources) throw new InputError(`This site already has ${path}.`);
      return [path, text];
    }),
  );
}

/** Best is a text with each hunk's lines just where it says. Elsewhere, there must be no doubt. */
function baseFor(hunks: StructuredPatchHunk[], texts: string[]): string | undefined {
  return (
    texts.find((text) => hunks.every((it) => placesOf(it, text).includes(it.oldStart))) ??
    texts.find((text) => hunks.every((it) => placesOf(it, text).length === 1))
  );
}

function placesOf(hunk: StructuredPatchHunk, text: string): number[] {
  const old = hunk.lines.filter((line) => !/^[+\\]/.test(line)).map((line) => line.slice(1));
  const lines = text.split('\n');
  return lines.flatMap((_, at) =>
    old.every((line, next) => isLike(line, lines[at + next])) ? [at + 1] : [],
  );
}

/** Spaces seldom survive a journey, and the lines that are kept come from the site's own text. */
function isLike(a: string | undefined, b: string | undefined): boolean {
  return a?.replace(/\s+/g, ' ').trimEnd() === b?.replace(/\s+/g, ' ').trimEnd();
}

/** Undoes other systems' line endings, a terminal's colours, and the no-break spaces with which a mail keeps indents. */
function respaced(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: `git diff --color` writes them
  const plain = text.replace(/^\ufeff+|\x1b\[[\d;]*m/g, '');
  const lines = plain.replace(/\r+\n|\r/g, '\n');
  if (!/^[> ]*\u00a0/m.test(lines)) return lines;
  const headersAndMargins = /^(?:diff|new|@@|---|\+\+\+)\s.*|^[>+\- \u00a0]+/gm;
  return lines.replace(headersAndMargins, (part) => part.replaceAll('\u00a0', ' '));
}

/** Takes off quoting, a code fence's end and a mail's signature. Other text is passed over. */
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
  // Lines above it become blank, so that an error's line number is still the file's.
  return above.replace(/.+/g, '') + body;
}

function pathIn(name = ''): string {
  return name.replace(/^[ab]\//, '');
}
