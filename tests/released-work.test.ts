/** Each task's solution, as the workshop of release 3d28fc5 stored it and downloaded it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writePatch } from '../game/workshop/storage/patch.ts';
import { Work } from '../game/workshop/storage/task-work.ts';
import { readWorkFile } from '../game/workshop/storage/work-file.ts';
import { releases } from '../tools/site/releases.ts';
import { project } from '../tools/site/workshop.ts';
import { cloneInto } from './support/clone.ts';
import { scratchFolder } from './support/commands.ts';

const released = JSON.parse(readFileSync('tests/fixtures/workshop-solutions-3d28fc5.json', 'utf8'));
const site = project();
const linesOf = (text) => (text ?? '').split('\n');
const opened = (task, patch) =>
  readWorkFile(`${task}.patch`, Buffer.from(patch), site, '').tasks[task];

test.each(Object.keys(released.patches))('work on %s opens whole, and passes', (task) => {
  const storage = { getItem: (key) => released.storage[key] ?? null };
  const { files } = new Work(
    site.tasks.find(({ id }) => id === task),
    site,
    () => storage,
    expect.unreachable,
  );
  const { edits } = JSON.parse(released.storage[`twin-rocks.workshop.${task}`]);
  for (const [path, { base, text }] of Object.entries(edits)) {
    const own = linesOf(text).filter((line) => !linesOf(base).includes(line));
    expect(linesOf(files[path]), path).toEqual(expect.arrayContaining(own));
  }

  const fromPatch = new Work(
    site.tasks.find(({ id }) => id === task),
    site,
    () => ({ getItem: () => null, setItem: expect.unreachable }),
    () => {},
  );
  fromPatch.open({ before: '', date: '' }, 'a patch', opened(task, released.patches[task]));
  expect(fromPatch.files).toEqual(files);

  const folder = scratchFolder();
  const clone = cloneInto(folder);
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  expect(clone.exercise(task)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Solved.'),
  });
});

test('a patch from a release opens, whichever line of whichever file it changes', () => {
  expect(releases().length).toBeGreaterThan(0);
  for (const sources of releases()) {
    expect(Object.keys(site.sources)).toEqual(expect.arrayContaining(Object.keys(sources)));
    for (const [path, base] of Object.entries(sources)) {
      const lines = linesOf(base);
      // In a file that has not changed since, one line will do.
      for (const at of base === site.sources[path] ? [0] : lines.keys()) {
        const text = lines.toSpliced(at, 0, '// new').join('\n');
        const edit = opened('free', writePatch(sources, { [path]: text }))[path];
        expect(edit.text.replace(/\/\/ new\n|\n\/\/ new$/, ''), `${path}:${at}`).toBe(edit.base);
        expect(linesOf(edit.text)[at]).toBe('// new');
      }
    }
  }
});
