/** Writes the file for the Save all button, and reads the files that Open accepts: that file, or a patch. */
import * as v from 'valibot';
import { check, clipped, exactly, InputError, version } from '../../../shared/formats/check.ts';
import { decoded, readJson } from '../../../shared/formats/json.ts';
import type { Edit, Project } from '../project.ts';
import { WORK_PATH } from './allowed-paths.ts';
import { editsIn, isPatch } from './patch.ts';

const FORMAT = 'twin-rocks-work';
const MEGABYTE = 2 ** 20;
/** localStorage holds about 5 MB, and must have room for an opened file and the work that it replaces. */
const MAX_MEGABYTES = 2;
const MAX_FILES = 200;

/** A student's edits, keyed by task id and then by path. */
type Tasks = Readonly<Record<string, Readonly<Record<string, Edit>>>>;

export interface WorkFile {
  readonly name: string;
  readonly tasks: Tasks;
  /** True for a Save all file, which covers every task. False for a patch, which covers one task. */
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
 * Returns the JSON text of a Save all file. It has short lines, only ASCII characters and no
 * Markdown code fences, so that email and chat programs do not damage it.
 */
export function writeWorkFile(tasks: Tasks): string {
  const inLines = (key: string, value: unknown): unknown =>
    /^(base|text)$/.test(key) && typeof value === 'string' ? value.split('\n') : value;
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify({ format: FORMAT, version: 1, tasks }, inLines, 1);
  return `${json.replace(/[^\n -~]|([`~])(?=\1\1)/g, escaped)}\n`;
}

/** Throws if a file is too large. Call this before reading the file, so that the error is immediate. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * MEGABYTE) return;
  const size = Math.ceil((10 * bytes) / MEGABYTE) / 10;
  throw new InputError(`The file is ${size} MB, and the limit is ${MAX_MEGABYTES} MB.`);
}

/**
 * Reads a Save all file or a patch, and throws an InputError if it is invalid. A patch belongs to
 * the task that its file name mentions, or to `openTask` if the name mentions no task.
 */
export function readWorkFile(
  name: string,
  bytes: Uint8Array,
  project: Pick<Project, 'tasks' | 'sources' | 'released'>,
  openTask: string,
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
    : { [named ?? openTask]: editsIn(text, project.sources, ...project.released) };

  for (const [id, edits] of Object.entries(tasks)) {
    if (!ids.includes(id)) throw new InputError(`This site has no task called "${clipped(id)}".`);
    const paths = Object.keys(edits);
    if (paths.length > MAX_FILES)
      throw new InputError(`The task ${id} has ${paths.length} files. The limit is ${MAX_FILES}.`);
    // This test is looser than the one for new files, because work from earlier releases may use
    // file names that Windows does not allow, and that work must still open.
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
  // Replace email quote marks (>) at the start of a line with spaces. No JSON string spans lines,
  // so this cannot change the student's code.
  const plain = text.replace(/^(?:>|[^\S\r\n])+/gm, (margin) => ' '.repeat(margin.length));
  // Drop any text before and after the JSON. Blank lines replace the text before it, so that line
  // numbers in error messages stay correct.
  const [, above = '', json = plain] = /^((?:.*\r?\n)*?)( *\{[\s\S]*\})/.exec(plain) ?? [];
  const bytes = undecoded ?? new TextEncoder().encode(above.replace(/.+/g, '') + json);
  return check(fileSchema, readJson(bytes), 'Work').tasks;
}
