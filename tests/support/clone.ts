/** Copies the project into a folder, so that a test can do an exercise there as a student would. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** With `git: false`, the copy has no git repository of its own, like an unpacked ZIP file. */
export function cloneInto(folder, { git = true } = {}) {
  for (const path of [
    ...['assets', 'ecs', 'exercises', 'game', 'records', 'shared', 'tests/support', 'tools'],
    ...['plain-objects', 'package.json', 'tsconfig.json'],
  ])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  if (git) execFileSync('git', ['init', '--quiet'], { cwd: folder });
  return {
    apply: (patch, ...flags) =>
      execFileSync('git', ['apply', ...flags, resolve(patch)], { cwd: folder }),
    // Does the same as `npm run exercise`, but never installs dependencies. The copy's node_modules
    // is a link to the real folder, so an install could delete the real packages.
    exercise: (...args) =>
      spawnSync(process.execPath, ['--import=tsx', 'tools/exercise.ts', ...args], {
        cwd: folder,
        encoding: 'utf8',
      }),
  };
}
