/** `npm run exercise 1`: runs that task's checks, as the workshop does, and then the compiler. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { type Report, reportLines } from '../game/compare/report.ts';
import type { Checks } from '../game/workshop/project.ts';
import { TASK_FOLDERS } from './site/exercises.ts';

const STUDENTS_FOLDERS = ['records', 'ecs', 'shared', 'assets', 'game/scene.ts'];

/** A starter comes with imports that a right answer need not use. */
const LENIENT = '--noUnusedLocals false --noUnusedParameters false';

const [, , wanted] = process.argv;
const folder = TASK_FOLDERS.find((each) => each === wanted || each.split('-').includes(wanted));
if (!folder) {
  console.error(
    `Say which exercise, as in "npm run exercise 1". There are: ${TASK_FOLDERS.join(', ')}.`,
  );
  process.exit(2);
}

/** With the report of a parting, or the place in the builds that threw it. */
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

/** tsx finds a file without its extension, but the built package and the workshop do not. */
function checkImports(): void {
  const lint = 'lint --only=correctness/useImportExtensions --reporter=github';
  const { stdout } = spawnSync(
    process.execPath,
    ['node_modules/@biomejs/biome/bin/biome', ...lint.split(' '), ...STUDENTS_FOLDERS],
    { encoding: 'utf8' },
  );
  const [, path, line] = /useImportExtensions,file=(.*?),line=(\d+)/.exec(stdout) ?? [];
  if (path) throw new Error(`Add .ts to the end of the path in this import. (${path}:${line})`);
}

/** What an async function threw, with nobody waiting for it. */
const strays: unknown[] = [];
process.on('uncaughtException', (error) => strays.push(error));
process.on('unhandledRejection', (error) => strays.push(error));

async function passes(title: string, check: () => unknown): Promise<boolean> {
  const [outcome] = await Promise.allSettled([(async () => check())()]);
  await setImmediate();
  // A stray error is the likelier cause of any other.
  const errors = strays.splice(0);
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
  await passes('the compiler has no complaint', () => {
    if (spawnSync(`npm run -s tsc -- ${LENIENT}`, { shell: true, stdio: 'inherit' }).status !== 0)
      throw new Error('Its errors are above.');
  }),
);

const isSolved = results.every(Boolean);
console.log(isSolved ? 'Solved.' : `Not solved yet. The task is in exercises/${folder}/README.md.`);
const starter = `exercises/${folder}/start.patch`;
if (
  !isSolved &&
  existsSync(starter) &&
  spawnSync('git', ['apply', '--check', starter]).status === 0
)
  console.log(`To begin, run: git apply ${starter}`);
process.exitCode = isSolved ? 0 : 1;
