/**
 * `npm run exercise <task>` runs a task's checks and then the compiler, like the workshop's Check
 * button. Add `start` to get the starter files, or `solution` to apply the solution.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { applyPatch, parsePatch } from 'diff';
import { type Report, reportLines } from '../game/compare/report.ts';
import type { Checks } from '../game/workshop/project.ts';
import { TASK_FOLDERS } from './site/exercises.ts';

const STUDENTS_FOLDERS = ['records', 'ecs', 'shared', 'assets', 'game/scene.ts'];

/** A starter file may import something that a correct answer does not use. */
const LENIENT = '--noUnusedLocals false --noUnusedParameters false';

const [, , task, action] = process.argv;
const folder = TASK_FOLDERS.find((each) => each === task || each.split('-').includes(task));
if (!folder || (action && action !== 'start' && action !== 'solution'))
  exit(2, `Usage: npm run exercise <task> [start | solution]\nTasks: ${TASK_FOLDERS.join(', ')}`);

// We do not use `git apply`, because it skips the patch without any message when the project's
// folder is inside another git repository.
const patch = `exercises/${folder}/${action ?? 'start'}.patch`;
const changes = (existsSync(patch) ? parsePatch(readFileSync(patch, 'utf8')) : []).map((diff) => {
  return { diff, path: String(diff.newFileName).slice(2), isNew: diff.oldFileName === '/dev/null' };
});
const existing = changes.find(({ path, isNew }) => isNew && existsSync(path));
if (action) applyChanges();
if (changes.length > 0 && !existing)
  exit(1, `This task has not been started. Run: npm run exercise ${task} start`);

function exit(code: number, message: string): never {
  (code === 0 ? console.log : console.error)(message);
  process.exit(code);
}

/** Applies the patch, and exits. If it does not fit one of the files, no file is changed. */
function applyChanges(): never {
  const next = `The task is in exercises/${folder}/README.md. To check it: npm run exercise ${task}`;
  const refusal = `Nothing was changed. Use a clean copy of the project, or follow ${patch} by hand.`;
  if (changes.length === 0)
    exit(0, `This task has no ${action}.patch, so nothing was changed.\n${next}`);
  if (existing) {
    const started = `This task was already started: ${existing.path} exists.`;
    exit(action === 'start' ? 0 : 1, `${started}\n${action === 'start' ? next : refusal}`);
  }
  const texts = changes.map(({ diff, path }) => {
    const text = applyPatch(existsSync(path) ? readFileSync(path, 'utf8') : '', diff);
    return text || exit(1, `${path} has already been edited where the patch applies.\n${refusal}`);
  });
  for (const [index, { path }] of changes.entries()) writeFileSync(path, texts[index]);
  exit(0, `Wrote ${changes.map(({ path }) => path).join(', ')}.\n${next}`);
}

/**
 * Returns an error's report if the builds differed. Otherwise returns its message, with the file
 * and line of the game code that threw it.
 */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if ('report' in error) {
    const report = error.report as Report;
    const lines = reportLines(report, (build) => readFileSync(`${build}/step.ts`, 'utf8'));
    return [report.headline, ...lines].join('\n    ');
  }
  const place = /\b((records|ecs|shared|assets)[/\\][\w/\\.-]+|game[/\\]scene)\.ts:\d+/.exec(
    error.stack ?? '',
  );
  return place ? `${error.message} (${place[0]})` : error.message;
}

/**
 * Throws if an import path does not end in `.ts`. This script could load such an import, but `npm
 * run build` and the workshop would reject it.
 */
function checkImports(): void {
  const lint = 'lint --only=correctness/useImportExtensions --reporter=github';
  const { stdout } = spawnSync(
    process.execPath,
    ['node_modules/@biomejs/biome/bin/biome', ...lint.split(' '), ...STUDENTS_FOLDERS],
    { encoding: 'utf8' },
  );
  const [, path, line] = /useImportExtensions,file=(.*?),line=(\d+)/.exec(stdout) ?? [];
  // `describe` looks for the file and line in the error's `stack`.
  const error = new Error('Add .ts to the end of the path in this import.');
  if (path) throw Object.assign(error, { stack: `${path}:${line}` });
}

/** An error from code that was not awaited fails the check that is running at the time. */
const uncaughtErrors: unknown[] = [];
process.on('uncaughtException', (error) => uncaughtErrors.push(error));
process.on('unhandledRejection', (error) => uncaughtErrors.push(error));

/** Runs one check, prints the result, and returns true if it passed. */
async function passes(title: string, check: () => unknown): Promise<boolean> {
  const [outcome] = await Promise.allSettled([(async () => check())()]);
  await setImmediate();
  // Report uncaught errors first. If the check also failed, they are probably the cause.
  const errors = uncaughtErrors.splice(0);
  if (outcome.status === 'rejected') errors.push(outcome.reason);
  console.log(errors.length === 0 ? `✓ ${title}` : `✗ ${title}\n    ${describe(errors[0])}`);
  return errors.length === 0;
}

let checks: Checks = {};
const results = [
  await passes('the code loads', async () => {
    checkImports();
    ({ checks } = await import(`../exercises/${folder}/checks.ts`));
  }),
];
for (const [title, check] of Object.entries(checks)) results.push(await passes(title, check));
results.push(
  await passes('there are no type errors', () => {
    if (spawnSync(`npm run -s tsc -- ${LENIENT}`, { shell: true, stdio: 'inherit' }).status !== 0)
      throw new Error('Its errors are above.');
  }),
);

const isSolved = results.every(Boolean);
console.log(isSolved ? 'Solved.' : `Not solved yet. The task is in exercises/${folder}/README.md.`);
process.exitCode = isSolved ? 0 : 1;
