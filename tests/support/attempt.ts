/** Runs a task's checks on a set of files, through the workshop's own compiler and loader. */
import * as bitecs from 'bitecs';
import * as chai from 'chai';
import * as valibot from 'valibot';
import { compile } from '../../game/workshop/compiler/compile.ts';
import { Modules } from '../../game/workshop/runner/modules.ts';

/** The message of the first check that fails, or null if none does. */
export async function firstFailure(files, path) {
  const { modules, problem } = compile(files);
  if (problem) throw new Error(`${problem.path}: ${problem.message}`);
  const { checks } = new Modules(modules, { bitecs, chai, valibot }).load(path);
  try {
    for (const check of Object.values(checks)) await check();
    return null;
  } catch (error) {
    return error.message;
  }
}
