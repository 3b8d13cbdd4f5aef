/** The files in which work travels: the one that Save all writes, and patches. */
import * as v from 'valibot';
import { check, clipped, exactly, InputError, version } from '../../../shared/formats/check.ts';
import { decoded, readJson } from '../../../shared/formats/json.ts';
import type { Edit, Project } from '../project.ts';
import { WORK_PATH } from './allowed-paths.ts';
import { editsIn, isPatch } from './patch.ts';

const FORMAT = 'twin-rocks-work';
const MEGABYTE = 2 ** 20;
/** Local storage holds about 5 MB, and must also keep what a file replaces. */
export const MOST_MEGABYTES = 2;
const MOST_FILES = 200;

/** By task, and then by path. */
export type Tasks = Readonly<Record<string, Readonly<Record<string, Edit>>>>;

export interface WorkFile {
  readonly name: string;
  readonly tasks: Tasks;
  /** Whether it speaks for every task, as Save all does and a patch does not. */
  readonly isAll: boolean;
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

/** Short lines of ASCII, with nothing like a code fence, so that mail and chat leave it alone. */
export function writeWorkFile(tasks: Tasks): string {
  const inLines = (key: string, value: unknown): unknown =>
    /^(base|text)$/.test(key) && typeof value === 'string' ? value.split('\n') : value;
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify({ format: FORMAT, version: 1, tasks }, inLines, 1);
  return `${json.replace(/[^\n -~]|([`~])(?=\1\1)/g, escaped)}\n`;
}

/** Call it before reading a file, so that a huge one is refused at once. */
export function checkSize(bytes: number): void {
  if (bytes <= MOST_MEGABYTES * MEGABYTE) return;
  const size = Math.ceil((10 * bytes) / MEGABYTE) / 10;
  throw new InputError(`It is ${size} MB, and the limit is ${MOST_MEGABYTES} MB.`);
}

/** A patch is for the task in its file's name, or else for `openTask`. Throws an InputError. */
export function readWorkFile(
  name: string,
  bytes: Uint8Array,
  project: Pick<Project, 'tasks' | 'sources' | 'released'>,
  openTask: string,
): WorkFile {
  checkSize(bytes.length);
  const { text, isWhole } = decoded(bytes);
  const ids = project.tasks.map(({ id }) => id);
  const isAll = !isPatch(text);
  if (!isAll && !isWhole) {
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw new InputError(`It is not in UTF-8, at line ${line}. Save it again as UTF-8.`);
  }
  const named = name
    .toLowerCase()
    .split(/[^a-z]+/)
    .findLast((word) => ids.includes(word));
  const tasks = isAll
    ? tasksIn(text, isWhole ? null : bytes)
    : { [named ?? openTask]: editsIn(text, project.sources, ...project.released) };

  for (const [id, edits] of Object.entries(tasks)) {
    if (!ids.includes(id))
      throw new InputError(`It has work on a task "${clipped(id)}", which this site lacks.`);
    const paths = Object.keys(edits);
    if (paths.length > MOST_FILES)
      throw new InputError(
        `It has ${paths.length} files in ${id}, and the limit is ${MOST_FILES}.`,
      );
    // No stricter than this, since earlier releases allowed names that Windows does not.
    const stray = paths.find((it) => !WORK_PATH.test(it) && !Object.hasOwn(project.sources, it));
    if (stray !== undefined)
      throw new InputError(`It has ${clipped(stray)}, and the workshop has no place for that.`);
  }
  return { name: clipped(name), tasks, isAll };
}

function tasksIn(text: string, undecoded: Uint8Array | null): Tasks {
  if (text.trim() === '') throw new InputError('It is empty.');
  if (!text.toLowerCase().includes(FORMAT))
    throw new InputError('It is neither a file from Save all nor a patch.');
  // No string spans lines, so whatever a mail put in the margin can go.
  const plain = text.replace(/^(?:>|[^\S\r\n])+/gm, (margin) => ' '.repeat(margin.length));
  // So can the words round it. Blank lines take their place, to keep an error's line number.
  const [, above = '', json = plain] = /^((?:.*\r?\n)*?)( *\{[\s\S]*\})/.exec(plain) ?? [];
  const bytes = undecoded ?? new TextEncoder().encode(above.replace(/.+/g, '') + json);
  return check(fileSchema, readJson(bytes), 'Work').tasks;
}
