/** Reads and writes the user's files, and turns system errors into plain messages. */
import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../shared/formats/check.ts';
import { checkFileSize } from '../../shared/formats/json.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EACCES: 'permission denied',
  EFBIG: 'the file would be too large',
  ENOSPC: 'the disk is full',
};

export function fileError(action: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action}: ${CAUSES[code] ?? message}`);
}

/**
 * Reads in chunks, and throws as soon as the total is too large, because a pipe has no known size.
 */
export function readBytes(path: string): Uint8Array {
  try {
    checkFileSize(statSync(path).size);
    const file = openSync(path, 'r');
    const chunks: Buffer[] = [];
    for (let size = 0; chunks.at(-1)?.length !== 0; checkFileSize(size)) {
      const chunk = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(file, chunk);
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
    closeSync(file);
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

/** Throws if `path` is a folder, or its folder does not exist. Call this before a slow job. */
export function checkWritable(path: string): void {
  if (!existsSync(dirname(path))) throw fileError(`write ${path}`, { code: 'ENOENT' });
  if (existsSync(path) && statSync(path).isDirectory())
    throw fileError(`write ${path}`, { code: 'EISDIR' });
}

/**
 * Writes a temporary file and renames it, so that a failed write cannot damage an existing file.
 */
export function writeWhole(path: string, text: string): void {
  const existing = existsSync(path) ? statSync(path) : null;
  const target = existing?.isFile() ? realpathSync(path) : path;
  // Write directly to a device (such as /dev/null) or a pipe, because renaming would replace it.
  const temporary = existing && !existing.isFile() ? target : `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text, { mode: existing?.mode });
    if (temporary !== target) renameSync(temporary, target);
  } catch (error) {
    if (temporary !== target && existsSync(temporary)) rmSync(temporary);
    throw fileError(`write ${path}`, error);
  }
}

/** Returns true if `path` is another name for standard output, such as /dev/stdout. */
export function isStandardOutput(path: string): boolean {
  const [file, output] = [existsSync(path) ? statSync(path) : null, fstatSync(1)];
  return file?.dev === output.dev && file.ino === output.ino;
}

/** Writes to standard output. If that is a file, a partial write (as on a full disk) throws. */
export function writeOutput(text: string): void {
  try {
    // `process.stdout` would not report a partial write to a file.
    if (fstatSync(1).isFile()) writeFileSync(1, text);
    else process.stdout.write(text);
  } catch (error) {
    throw fileError('write the output', error);
  }
}
