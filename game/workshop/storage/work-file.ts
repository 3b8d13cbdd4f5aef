/** Writes the file that Save all downloads, and reads such files and patches for Open. */
import * as v from 'valibot';
import { check, clipped, exactly, InputError, version } from '../../../shared/formats/check.ts';
import { decoded, readJson } from '../../../shared/formats/json.ts';
import type { Edit, Files, Project } from '../project.ts';
import { WORK_PATH } from './allowed-paths.ts';
import { editsIn, isPatch } from './patch.ts';

const FORMAT = 'twin-rocks-work';
const MEGABYTE = 2 ** 20;
/** localStorage holds about 5 MB, for both the opened file and the work that is kept for Undo. */
const MAX_MEGABYTES = 2;
const MAX_FILES = 200;

/** The edits in all tasks, as `tasks[taskId][path]`. */
type Tasks = Readonly<Record<string, Readonly<Record<string, Edit>>>>;

export interface WorkFile {
  readonly name: string;
  readonly tasks: Tasks;
  /** False for a patch, which holds the work on only one task. */
  readonly isSaveAll: boolean;
}

const linesSchema = v.pipe(
  v.array(v.string()),
  v.transform((lines) => lines.join('\n').replace(/\r\n?/g, '\n')),
);
const fileSchema = exactly({
  format: v.string(),
  version: version(1),
  tasks: v.record(
    v.string(),
    v.record(v.string(), exactly({ base: v.nullable(linesSchema), text: linesSchema })),
  ),
});

/**
 * Writes JSON that email and chat programs will not damage. It has short lines, only ASCII, and
 * never three backticks or tildes in a row, which start a code block in Markdown.
 */
export function writeWorkFile(tasks: Tasks): string {
  const inLines = (key: string, value: unknown): unknown =>
    /^(base|text)$/.test(key) && typeof value === 'string' ? value.split('\n') : value;
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify({ format: FORMAT, version: 1, tasks }, inLines, 1);
  return `${json.replace(/[^\n -~]|([`~])(?=\1\1)/g, escaped)}\n`;
}

/** Call this before reading a file, to avoid waiting for a huge one. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * MEGABYTE) return;
  const size = Math.ceil((10 * bytes) / MEGABYTE) / 10;
  throw new InputError(`The file is ${size} MB, and the limit is ${MAX_MEGABYTES} MB.`);
}

/**
 * Throws an InputError if the file is invalid. A patch is for the task in its file name, as in
 * `spin.patch`, or else for `openTask`.
 */
export function readWorkFile(
  name: string,
  bytes: Uint8Array,
  project: Pick<Project, 'tasks' | 'sources'>,
  openTask: string,
  releases: readonly Files[] = [],
): WorkFile {
  checkSize(bytes.length);
  const { text, isWhole } = decoded(bytes);
  const ids = project.tasks.map(({ id }) => id);
  const isSaveAll = !isPatch(text);
  if (!isSaveAll && !isWhole) {
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw new InputError(`The file is not in UTF-8, at line ${line}. Save it again as UTF-8.`);
  }
  const named = name
    .toLowerCase()
    .split(/[^a-z]+/)
    .findLast((word) => ids.includes(word));
  const tasks = isSaveAll
    ? tasksIn(text, isWhole ? null : bytes)
    : { [named ?? openTask]: editsIn(text, project.sources, ...releases) };

  for (const [id, edits] of Object.entries(tasks)) {
    if (!ids.includes(id)) throw new InputError(`This site has no task called "${clipped(id)}".`);
    const paths = Object.keys(edits);
    if (paths.length > MAX_FILES)
      throw new InputError(`The task ${id} has ${paths.length} files. The limit is ${MAX_FILES}.`);
    // This is looser than `pathProblem`. Earlier releases allowed names that Windows forbids, and
    // their work must still open.
    const invalid = paths.find((it) => !WORK_PATH.test(it) && !Object.hasOwn(project.sources, it));
    if (invalid !== undefined)
      throw new InputError(`The workshop does not allow the path ${clipped(invalid)}.`);
  }
  return { name: clipped(name), tasks, isSaveAll };
}

function tasksIn(text: string, undecoded: Uint8Array | null): Tasks {
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (!text.toLowerCase().includes(FORMAT))
    throw new InputError('The file is neither a file from Save all nor a patch.');
  // Replace an email's > marks with spaces. The student's code is safe, because a JSON string
  // cannot continue onto a new line.
  const plain = text.replace(/^(?:>|[^\S\r\n])+/gm, (margin) => ' '.repeat(margin.length));
  // Remove any text around the JSON. Blank lines above it keep the line numbers in errors correct.
  const [, above = '', json = plain] = /^((?:.*\r?\n)*?)( *\{[\s\S]*\})/.exec(plain) ?? [];
  const bytes = undecoded ?? new TextEncoder().encode(above.replace(/.+/g, '') + json);
  return check(fileSchema, readJson(bytes), 'Work').tasks;
}
