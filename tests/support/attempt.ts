/** Runs a student's answer in Node, with the workshop's compiler and module loader. */
import * as bitecs from 'bitecs';
import * as chai from 'chai';
import * as valibot from 'valibot';
import { expect } from 'vitest';
import { compile } from '../../game/workshop/compiler/compile.ts';
import { Modules } from '../../game/workshop/runner/worker/module-loader.ts';

/** Compiles `files`, which maps paths to source code, and returns a loader for the modules. */
export const modulesOf = (files) => new Modules(compile(files), { bitecs, chai, valibot });

/** Runs the checks in the file `path`. Returns the first failure's message, or null. */
export async function firstFailure(files, path) {
  const { checks } = await modulesOf(files).load(path);
  try {
    for (const check of Object.values(checks)) await check();
    return null;
  } catch (error) {
    return error.message;
  }
}

/**
 * Returns a copy of `files` with some edits. Each edit is `[path, text or pattern to find, its
 * replacement]`. The test fails if an edit changes nothing.
 */
export function edited(files, ...edits) {
  const after = { ...files };
  for (const [path, find, replacement = ''] of edits) {
    const text = after[path].replace(find, replacement);
    expect(text, `${path}, after replacing ${find}`).not.toBe(after[path]);
    after[path] = text;
  }
  return after;
}
