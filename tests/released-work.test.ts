/** Each task's solution, as the workshop of release 3d28fc5 stored it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Work } from '../game/workshop/work.ts';
import { project } from '../tools/site/workshop.ts';
import { cloneInto } from './support/clone.ts';
import { scratchFolder } from './support/commands.ts';

const released = JSON.parse(readFileSync('tests/fixtures/workshop-solutions-3d28fc5.json', 'utf8'));
const site = project();
const linesOf = (text) => (text ?? '').split('\n');

test.each(Object.keys(released.patches))('stored work on %s opens whole, and passes', (task) => {
  const storage = { getItem: (key) => released.storage[key] ?? null };
  const { files } = new Work(
    site.tasks.find(({ id }) => id === task),
    site,
    () => storage,
    expect.unreachable,
  );
  const { edits } = JSON.parse(released.storage[`twin-rocks.workshop.${task}`]);
  const folder = scratchFolder();
  const clone = cloneInto(folder);
  for (const [path, { base, text }] of Object.entries(edits)) {
    const own = linesOf(text).filter((line) => !linesOf(base).includes(line));
    expect(linesOf(files[path]), path).toEqual(expect.arrayContaining(own));
  }
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  expect(clone.exercise(task)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Solved.'),
  });
});
