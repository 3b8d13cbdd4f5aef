/** Tests `npm run exercise` in a copy of the project. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { patched } from '../game/workshop/storage/patch.ts';
import { TASK_FOLDERS } from '../tools/site/exercises.ts';
import { project } from '../tools/site/workshop.ts';
import { cloneInto } from './support/clone.ts';
import { scratchFolder } from './support/commands.ts';

const { tasks, sources } = project();
const task = (id) => tasks.find((each) => each.id === id);

/** Reads each path that is a key of `files` from `folder`. Returns the contents by path. */
const readLike = (files, folder) =>
  Object.fromEntries(Object.keys(files).map((it) => [it, readFileSync(join(folder, it), 'utf8')]));

test('git can apply every patch', () => {
  const clone = cloneInto(scratchFolder());
  const patches = TASK_FOLDERS.flatMap((name) =>
    ['start', 'solution'].map((patch) => `exercises/${name}/${patch}.patch`),
  ).filter(existsSync);
  expect(patches).toContain('exercises/1-push/start.patch');
  for (const patch of patches) clone.apply(patch, '--check');
});

test.each([
  ['lens', 'inside another git repository', true],
  ['push', 'with no git repository', false],
])('%s can be started in an unpacked ZIP %s, but only once', (id, _, hasOuterRepository) => {
  const outer = scratchFolder();
  if (hasOuterRepository) execFileSync('git', ['init', '--quiet'], { cwd: outer });
  const folder = join(outer, 'twin-rocks');
  const clone = cloneInto(folder, { git: false });
  expect(clone.exercise(id)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Run: npm run exercise ${id} start`),
  });

  const { starters } = task(id);
  expect(clone.exercise(id, 'start').status).toBe(0);
  expect(readLike(starters, folder)).toEqual(starters);

  for (const path of Object.keys(starters)) appendFileSync(join(folder, path), '// My work\n');
  const work = readLike(starters, folder);
  const already = expect.stringContaining('already started');
  expect(clone.exercise(id, 'start')).toMatchObject({ status: 0, stdout: already });
  expect(clone.exercise(id, 'solution')).toMatchObject({ status: 1, stderr: already });
  expect(readLike(starters, folder)).toEqual(work);
});

test('if one file does not fit the starter patch, the message names it and no file is changed', () => {
  const folder = scratchFolder();
  const clone = cloneInto(folder);
  writeFileSync(join(folder, 'records/step.ts'), 'export const STEPS = {};\n');
  expect(clone.exercise('system', 'start')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^records\/step.ts has already been edited.*Nothing was changed/s,
    ),
  });
  expect(existsSync(join(folder, 'ecs/steps/brake.ts'))).toBe(false);
  expect(clone.exercise('spin', 'start').stdout).toContain('has no start.patch');
  for (const args of [['9'], ['lens', 'begin']])
    expect(clone.exercise(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('3-mine'),
    });
});

// Test only three tasks here. tests/released-work.test.ts runs `npm run exercise` on the others.
test.each(['lens', 'system', 'push'])('the solution of %s can be applied, and passes', (id) => {
  const folder = scratchFolder();
  const clone = cloneInto(folder, { git: false });
  const solution = patched(sources, task(id).solution);
  expect(clone.exercise(id, 'solution').status).toBe(0);
  expect(readLike(solution, folder)).toEqual(solution);
  expect(clone.exercise(id === 'push' ? '1' : id)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^(✓ .*\n){3,}Solved/),
  });
});

test("a solution for only one build fails, with the reason and the compiler's errors", () => {
  const clone = cloneInto(scratchFolder());
  clone.apply('exercises/2-nova/solution.patch', '--exclude=ecs/*');
  expect(clone.exercise('nova')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /✓ records: .*✗ ecs: .*ecs\/\S+ error TS.*✗ there are no type errors.*Not solved yet/s,
    ),
  });
});
