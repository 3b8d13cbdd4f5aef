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
 * Reads a file in chunks, and throws as soon as the total is too large. Checking the size only at
 * the start is not enough, because the file may be a pipe, whose size is unknown.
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

/**
 * Throws if `path` is a folder, or is inside a folder that does not exist. Call this before a slow
 * job, so that the user finds out about a bad output path at once.
 */
export function checkWritable(path: string): void {
  if (!existsSync(dirname(path))) throw fileError(`write ${path}`, { code: 'ENOENT' });
  if (existsSync(path) && statSync(path).isDirectory())
    throw fileError(`write ${path}`, { code: 'EISDIR' });
}

/**
 * Writes the text to a temporary file, and then renames that file to `path`. If writing fails, an
 * existing file at `path` is not damaged.
 */
export function writeWhole(path: string, text: string): void {
  const existing = existsSync(path) ? statSync(path) : null;
  const target = existing?.isFile() ? realpathSync(path) : path;
  // If the path is a device (such as /dev/null) or a pipe, write to it directly. Renaming a
  // temporary file would replace the device or pipe.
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

/**
 * Writes text to standard output. If the output is redirected to a file, throws when only part of
 * the text could be written, for example because the disk is full.
 */
export function writeOutput(text: string): void {
  try {
    // Use `writeFileSync` if the output is a file. `process.stdout` would not report an error if
    // only part of the text was written.
    if (fstatSync(1).isFile()) writeFileSync(1, text);
    else process.stdout.write(text);
  } catch (error) {
    throw fileError('write the output', error);
  }
}
