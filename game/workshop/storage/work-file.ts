/**
 * Writes the file that the Save all button downloads. Also reads files for the Open button, which
 * accepts either a file from Save all or a patch (the output of `git diff`).
 */
import * as v from 'valibot';
import { check, clipped, exactly, InputError, version } from '../../../shared/formats/check.ts';
import { decoded, readJson } from '../../../shared/formats/json.ts';
import type { Edit, Files, Project } from '../project.ts';
import { WORK_PATH } from './allowed-paths.ts';
import { editsIn, isPatch } from './patch.ts';

const FORMAT = 'twin-rocks-work';
const MEGABYTE = 2 ** 20;
/**
 * The size limit for an opened file. localStorage holds only about 5 MB. It must have room for both
 * the opened file and the previous work, which is kept for Undo.
 */
const MAX_MEGABYTES = 2;
const MAX_FILES = 200;

/** A student's edits in all tasks. Look up one edit with `tasks[taskId][path]`. */
type Tasks = Readonly<Record<string, Readonly<Record<string, Edit>>>>;

export interface WorkFile {
  readonly name: string;
  readonly tasks: Tasks;
  /**
   * True for a file from the Save all button, which holds the work on all tasks. False for a patch
   * (a `git diff`), which holds the work on one task.
   */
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
 * Returns the JSON text that the Save all button downloads. The text is written so that email and
 * chat programs will not damage it. It has short lines and only ASCII characters. It never has
 * three backticks or tildes in a row, which start a code block in Markdown.
 */
export function writeWorkFile(tasks: Tasks): string {
  const inLines = (key: string, value: unknown): unknown =>
    /^(base|text)$/.test(key) && typeof value === 'string' ? value.split('\n') : value;
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify({ format: FORMAT, version: 1, tasks }, inLines, 1);
  return `${json.replace(/[^\n -~]|([`~])(?=\1\1)/g, escaped)}\n`;
}

/** Throws if a file is too large. Call this first, to avoid waiting for a huge file to be read. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * MEGABYTE) return;
  const size = Math.ceil((10 * bytes) / MEGABYTE) / 10;
  throw new InputError(`The file is ${size} MB, and the limit is ${MAX_MEGABYTES} MB.`);
}

/**
 * Reads a patch or a file from the Save all button. Throws an InputError if the file is invalid. A
 * patch's file name says which task it is for: `spin.patch` is for the task "spin". If the name
 * contains no task id, the patch is used for the task `openTask`.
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
    // Accept more paths here than when a student creates a file. Earlier releases of the workshop
    // allowed some file names that Windows forbids, and work saved by them must still open.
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
  // An email reply puts > at the start of each quoted line. Replace those marks with spaces. The
  // student's code is not affected: it is inside JSON strings, and a JSON string cannot continue
  // onto a new line.
  const plain = text.replace(/^(?:>|[^\S\r\n])+/gm, (margin) => ' '.repeat(margin.length));
  // Remove any text before and after the JSON. Leave a blank line for each line removed before the
  // JSON, so that line numbers in error messages stay correct.
  const [, above = '', json = plain] = /^((?:.*\r?\n)*?)( *\{[\s\S]*\})/.exec(plain) ?? [];
  const bytes = undecoded ?? new TextEncoder().encode(above.replace(/.+/g, '') + json);
  return check(fileSchema, readJson(bytes), 'Work').tasks;
}
