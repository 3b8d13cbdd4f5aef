/** Checks that answers saved by earlier releases still open, and still pass. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writePatch } from '../game/workshop/storage/patch.ts';
import { Work } from '../game/workshop/storage/task-work.ts';
import { readWorkFile } from '../game/workshop/storage/work-file.ts';
import { changedSince, releases } from '../tools/site/releases.ts';
import { project } from '../tools/site/workshop.ts';
import { firstFailure } from './support/attempt.ts';
import { cloneInto } from './support/clone.ts';
import { scratchFolder } from './support/commands.ts';

/** Returns the solutions as a release saved them, both in localStorage and as patches. */
const solutionsOf = (release) =>
  JSON.parse(readFileSync(`tests/fixtures/workshop-solutions-${release}.json`, 'utf8'));
const older = solutionsOf('3d28fc5');
const site = project();
const changed = changedSince(site.sources);
const taskNamed = (task) => site.tasks.find(({ id }) => id === task);
const linesOf = (text) => (text ?? '').split('\n');
const opened = (task, patch) =>
  readWorkFile(`${task}.patch`, Buffer.from(patch), site, '', changed).tasks[task];

/** Opens a solution from localStorage and from its patch, and checks that no line is lost. */
function openBothWays(released, task) {
  const storage = { getItem: (key) => released.storage[key] ?? null };
  const work = new Work(taskNamed(task), site, () => storage, expect.unreachable);
  const { edits } = JSON.parse(released.storage[`twin-rocks.workshop.${task}`]);
  for (const [path, { base, text }] of Object.entries(edits)) {
    const own = linesOf(text).filter((line) => !linesOf(base).includes(line));
    expect(linesOf(work.files[path]), path).toEqual(expect.arrayContaining(own));
  }

  const fromPatch = new Work(
    taskNamed(task),
    site,
    () => ({ getItem: () => null, setItem: expect.unreachable }),
    () => {},
  );
  fromPatch.open({ before: '', date: '' }, 'a patch', opened(task, released.patches[task]));
  for (const path of Object.keys(work.files)) {
    // A patch contains unedited starter files, but localStorage does not.
    const isStarter = path in taskNamed(task).starters && !(path in edits);
    if (!isStarter) expect(fromPatch.files[path], path).toBe(work.files[path]);
  }
  expect(Object.keys(fromPatch.files).sort()).toEqual(Object.keys(work.files).sort());
  return [work, fromPatch];
}

test.each(Object.keys(older.patches))('%s from 3d28fc5 opens, and passes in a clone', (task) => {
  const [{ files }, fromPatch] = openBothWays(older, task);
  expect(fromPatch.files).toEqual(files);
  const folder = scratchFolder();
  const clone = cloneInto(folder);
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  expect(clone.exercise(task)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Solved.'),
  });
});

const tasksOf = (release) => Object.keys(solutionsOf(release).patches).map((id) => [id, release]);

test.each(['5307441', '208b374'].flatMap(tasksOf))(
  '%s from %s opens with no merge warning, and passes',
  async (task, release) => {
    const [work, fromPatch] = openBothWays(solutionsOf(release), task);
    expect([...work.conflicts, ...fromPatch.conflicts]).toEqual([]);
    const areEqual = JSON.stringify(work.files) === JSON.stringify(fromPatch.files);
    for (const { files } of areEqual ? [work] : [work, fromPatch])
      expect(await firstFailure({ ...site.checks, ...files }, taskNamed(task).checks)).toBeNull();
  },
);

test('the sources that release 208b374 stored work against are kept', () => {
  const edits = Object.values(solutionsOf('208b374').storage).flatMap((work) =>
    Object.entries(JSON.parse(work).edits).filter(([, { base }]) => base !== null),
  );
  const bases = Object.fromEntries(edits.map(([path, { base }]) => [path, base]));
  expect(releases()).toContainEqual(expect.objectContaining(bases));
});

test('a patch from a release opens, whichever line of whichever file it changes', () => {
  expect(releases().length).toBeGreaterThan(0);
  for (const sources of releases()) {
    expect(Object.keys(site.sources)).toEqual(expect.arrayContaining(Object.keys(sources)));
    for (const [path, base] of Object.entries(sources)) {
      const lines = linesOf(base);
      // Insert a line at every position. In a file that has not changed, one position is enough.
      for (const at of base === site.sources[path] ? [0] : lines.keys()) {
        const text = lines.toSpliced(at, 0, '// new').join('\n');
        const edit = opened('free', writePatch(sources, { [path]: text }))[path];
        expect(edit.text.replace(/\/\/ new\n|\n\/\/ new$/, ''), `${path}:${at}`).toBe(edit.base);
        expect(linesOf(edit.text)[at]).toBe('// new');
      }
    }
  }
});
