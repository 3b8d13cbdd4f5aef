/** Runs a set of files through the workshop's own compiler and loader. */
import * as bitecs from 'bitecs';
import * as chai from 'chai';
import * as valibot from 'valibot';
import { compile } from '../../game/workshop/compiler/compile.ts';
import { Modules } from '../../game/workshop/runner/worker/module-loader.ts';

export const modulesOf = (files) => new Modules(compile(files), { bitecs, chai, valibot });

/** The message of the first of a task's checks that fails, or null if none does. */
export async function firstFailure(files, path) {
  const { checks } = await modulesOf(files).load(path);
  try {
    for (const check of Object.values(checks)) await check();
    return null;
  } catch (error) {
    return error.message;
  }
}
