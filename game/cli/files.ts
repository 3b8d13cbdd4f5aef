/** Reading and writing the user's files, with errors in plain words. */
import {
  closeSync,
  existsSync,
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
  ENOSPC: 'the disk is full',
};

function explained(action: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action}: ${CAUSES[code] ?? message}`);
}

/** In pieces, since a pipe does not say how much is coming. */
export function readBytes(path: string): Uint8Array {
  try {
    checkFileSize(statSync(path).size);
    const file = openSync(path, 'r');
    const pieces: Buffer[] = [];
    for (let size = 0; pieces.at(-1)?.length !== 0; checkFileSize(size)) {
      const piece = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(file, piece);
      pieces.push(piece.subarray(0, length));
      size += length;
    }
    closeSync(file);
    return Buffer.concat(pieces);
  } catch (error) {
    throw explained(`read ${path}`, error);
  }
}

/** Call it before long work, so that a bad path does not waste it. */
export function checkWritable(path: string): void {
  if (!existsSync(dirname(path))) throw explained(`write ${path}`, { code: 'ENOENT' });
  if (existsSync(path) && statSync(path).isDirectory())
    throw explained(`write ${path}`, { code: 'EISDIR' });
}

/** Writes beside the file and then renames, so that a failure leaves the old one whole. */
export function writeWhole(path: string, text: string): void {
  const existing = existsSync(path) ? statSync(path) : null;
  const target = existing?.isFile() ? realpathSync(path) : path;
  // A device or a pipe must be written to, not replaced.
  const draft = existing && !existing.isFile() ? target : `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { mode: existing?.mode });
    if (draft !== target) renameSync(draft, target);
  } catch (error) {
    if (draft !== target && existsSync(draft)) rmSync(draft);
    throw explained(`write ${path}`, error);
  }
}
