/** Merges a student's edit of a file with the changes that a later release made to that file. */
import { parser } from '@lezer/javascript';
import { diff3Merge, diffIndices, type MergeRegion } from 'node-diff3';

/**
 * The limit on the product of two files' line counts. A merge may compare every line with every
 * other line, which could freeze the page.
 */
const MAX_PAIRS = 250_000;

const typescript = parser.configure({ dialect: 'ts' });

/** One line of a file, or all the lines of a block comment, so that a merge cannot split one. */
interface Line {
  readonly text: string;
  /** The text without comments, or null if the line holds only a comment. */
  readonly code: string | null;
}

/**
 * Returns a file with both sets of changes to `base`. Where the release changed only comments, the
 * student's lines win. Returns null if the release changed code on or next to the student's lines,
 * or if the file is too long to merge.
 */
export function merge(student: string, base: string, release: string): string | null {
  const [mine, old, latest] = [student, base, release].map((text) => text.split('\n').length);
  if (old * Math.max(mine, latest) > MAX_PAIRS) return null;

  const all = mergeLines(student, base, release);
  if (!all.hasConflict) return all.text;

  // Try again in two stages: first the release's changes to code, and then those to comments.
  const newCode = withCodeOf(release, base);
  const code = mergeLines(student, base, newCode);
  if (code.hasConflict) return null;
  const { text } = mergeLines(code.text, newCode, release);
  // A diff may show a moved comment as moved code. Keep the old comments if that changed any code.
  return codeOf(text) === codeOf(code.text) ? text : code.text;
}

/** Merges line by line, and keeps the student's side of each conflict. */
function mergeLines(...files: [string, string, string]): { text: string; hasConflict: boolean } {
  const [student, base, release] = files.map((file) => linesOf(file).map(({ text }) => text));
  const regions = diff3Merge(student, base, release, { excludeFalseConflicts: true }).map(
    (region) => withAddedImports(region) ?? region,
  );
  return {
    text: regions.flatMap(({ ok = [], conflict }) => conflict?.a ?? ok).join('\n'),
    hasConflict: regions.some(({ conflict }) => conflict),
  };
}

/** Resolves a conflict in which the student only added imports beside the changed lines. */
function withAddedImports({ conflict }: MergeRegion<string>): MergeRegion<string> | undefined {
  if (!conflict) return undefined;
  const { a: student, o: base, b: release } = conflict;
  const start = student.indexOf(base[0]);
  if (base.length === 0 || base.some((line, i) => student[start + i] !== line)) return undefined;
  const [before, after] = [student.slice(0, start), student.slice(start + base.length)];
  const isNewImport = (line: string): boolean =>
    /^import .*;$/.test(line) && !release.includes(line);
  return [...before, ...after].every(isNewImport)
    ? { ok: [...before, ...release, ...after] }
    : undefined;
}

/** Returns `base` with the release's changes to code, but not those to comments or blank lines. */
function withCodeOf(release: string, base: string): string {
  const lines = linesOf(base);
  const [before, after] = [lines, linesOf(release)].map((all) =>
    all.filter(({ code }) => code !== null),
  );
  const [oldCode, newCode] = [before, after].map((all) => all.map(({ code }) => code));
  for (const change of diffIndices(oldCode, newCode).reverse()) {
    if (![...change.buffer1Content, ...change.buffer2Content].some(Boolean)) continue;
    const [[start, removed], [newStart, added]] = [change.buffer1, change.buffer2];
    const end = lines.indexOf(before[start + removed - 1]) + 1;
    const from = removed > 0 ? lines.indexOf(before[start]) : end;
    lines.splice(from, end - from, ...after.slice(newStart, newStart + added));
  }
  return lines.map(({ text }) => text).join('\n');
}

function codeOf(file: string): string {
  return linesOf(file)
    .flatMap(({ code }) => code || [])
    .join('\n');
}

function linesOf(file: string): Line[] {
  // Replace each comment with spaces, including its line breaks, so that positions stay the same.
  let blanked = file;
  typescript.parse(file).iterate({
    enter({ name, from, to }) {
      if (name.endsWith('Comment'))
        blanked = blanked.slice(0, from) + ' '.repeat(to - from) + blanked.slice(to);
    },
  });
  return [...blanked.matchAll(/(?<=^|\n)[^\n]*/g)].map(({ 0: line, index }) => {
    const text = file.slice(index, index + line.length);
    return { text, code: line !== text && line.trim() === '' ? null : line.trimEnd() };
  });
}
