import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../../../tools/site/workshop.ts';
import { Work } from './task-work.ts';

const lines = (...changes) =>
  Object.assign([...'abcdefghij'], ...changes)
    .map((line) => `${line}\n`)
    .join('');
const SITE = {
  sources: { 'ecs/a.ts': lines(), 'ecs/b.ts': lines() },
  others: ['ecs/hidden.ts', 'ecs/steps/move.ts'],
};

/** Simulates a browser. Each call of the result opens a new tab with the same storage. */
function browser(entries = {}) {
  const storage = {
    getItem: (key) => entries[key] ?? null,
    setItem: (key, value) => Object.assign(entries, { [key]: value }),
    removeItem: (key) => delete entries[key],
  };
  return (site = SITE, id = 'spin', warn = expect.unreachable) =>
    new Work({ id, starters: site.starters ?? {} }, site, () => storage, warn);
}

test('edits are stored immediately for each task, and a file with its original text is not an edit', () => {
  const open = browser();
  const work = open();
  work.write('ecs/a.ts', 'mine');
  work.write('ecs/b.ts', 'mine');
  work.write('ecs/b.ts', lines());
  work.create('ecs/new.ts');
  expect(open().files).toEqual({ 'ecs/a.ts': 'mine', 'ecs/b.ts': lines(), 'ecs/new.ts': '' });
  expect(open().changed).toEqual(['ecs/a.ts', 'ecs/new.ts']);
  expect(open(SITE, 'arm').changed).toEqual([]);
});

test('a task opens with its starter files, and Reset and Revert go back to them', () => {
  const starters = { 'ecs/a.ts': lines({ 0: 'started' }), 'ecs/push.ts': 'started' };
  const work = browser()({ ...SITE, starters });
  expect(work).toMatchObject({ files: starters, changed: [] });
  work.write('ecs/a.ts', lines());
  work.write('ecs/push.ts', 'mine');
  work.revert('ecs/push.ts');
  expect(work.files).toMatchObject({ 'ecs/a.ts': lines(), 'ecs/push.ts': 'started' });
  work.startWith('Reset', {});
  expect(work).toMatchObject({ files: starters, changed: [] });
});

test('work that was saved before a task had starter files opens unchanged, with no warning', () => {
  const open = browser();
  const files = { 'ecs/a.ts': lines({ 0: 'mine' }), 'ecs/push.ts': 'mine' };
  open().startWith('typing', files);
  const starters = { 'ecs/a.ts': lines({ 0: 'started' }), 'ecs/push.ts': 'started' };
  expect(open({ ...SITE, starters })).toMatchObject({ files, conflicts: [] });
});

test('no edit is lost when two tabs write without refreshing', () => {
  const open = browser();
  const [first, second] = [open(), open()];
  first.write('ecs/a.ts', 'first');
  second.write('ecs/b.ts', 'second');
  expect(open().files).toEqual({ 'ecs/a.ts': 'first', 'ecs/b.ts': 'second' });
  expect(open().history).toEqual([]);

  first.write('ecs/b.ts', 'first');
  expect(first.files['ecs/b.ts']).toBe('first');
  first.restore(first.history[0]);
  expect(first.files['ecs/b.ts']).toBe('second');
});

test('Solution, Reset, Revert and Undo can each be undone, even after a reload', () => {
  const open = browser();
  const work = open();
  work.write('ecs/a.ts', 'mine');
  work.startWith('Solution', { 'ecs/b.ts': 'solved', 'ecs/c.ts': 'new' });
  expect(work.files['ecs/a.ts']).toBe(lines());
  work.revert('ecs/c.ts');
  work.startWith('Reset', {});
  work.write('ecs/a.ts', 'new start');

  const later = open();
  expect(later.history.map(({ before }) => before)).toEqual([
    'Reset',
    'deleting ecs/c.ts',
    'Solution',
  ]);
  later.restore(later.history[2]);
  expect(later.files).toEqual({ ...SITE.sources, 'ecs/a.ts': 'mine' });
  later.restore(later.history[0]);
  expect(later.files['ecs/a.ts']).toBe('new start');
});

test('alternating between Solution and Reset does not remove earlier work from the history', () => {
  const work = browser()();
  work.write('ecs/a.ts', 'mine');
  for (let round = 0; round < 20; round++) {
    work.startWith('Solution', { 'ecs/b.ts': 'solved' });
    work.startWith('Reset', {});
  }
  expect(work.history.at(-1).edits['ecs/a.ts'].text).toBe('mine');
});

test("after a site update, edits are merged with the site's changes, or kept and listed as conflicts", () => {
  const open = browser();
  const site = { sources: { ...SITE.sources, 'ecs/gone.ts': 'old' }, others: [] };
  const work = open(site);
  work.write('ecs/a.ts', lines({ 0: 'mine' }));
  work.write('ecs/b.ts', lines({ 0: 'mine' }));
  work.write('ecs/gone.ts', 'mine');
  work.create('ecs/taken.ts');

  const sources = {
    'ecs/a.ts': lines({ 9: 'theirs' }),
    'ecs/b.ts': lines({ 0: 'theirs' }),
    'ecs/taken.ts': 'theirs',
  };
  expect(open({ sources, others: [] })).toMatchObject({
    files: {
      'ecs/a.ts': lines({ 0: 'mine', 9: 'theirs' }),
      'ecs/b.ts': lines({ 0: 'mine' }),
      'ecs/gone.ts': 'mine',
      'ecs/taken.ts': '',
    },
    conflicts: ['ecs/b.ts', 'ecs/taken.ts'],
  });
});

test('a merge keeps an edit in the right place when the same lines also appear earlier in the file', () => {
  const block = ['{', 'a', 'b', 'c', 'd', '}'];
  const file = (...second) => ['one', ...block, 'two', ...second, ''].join('\n');
  const open = browser();
  open({ sources: { 'ecs/a.ts': file(...block) }, others: [] }).write(
    'ecs/a.ts',
    file('{', 'a', 'b', 'mine', 'c', 'd', '}'),
  );
  const sources = { 'ecs/a.ts': file('{', 'a', 'theirs', 'b', 'c', 'd', '}') };
  expect(open({ sources, others: [] }).files['ecs/a.ts']).toBe(
    file('{', 'a', 'theirs', 'b', 'mine', 'c', 'd', '}'),
  );
});

test('work stored by an earlier release opens with every line that the student wrote', () => {
  const entries = JSON.parse(readFileSync('tests/fixtures/workshop-v1.json', 'utf8'));
  const work = browser(entries)(project(), 'free');
  expect(work.files['shared/tuning.ts']).toContain('// Typed in the workshop: naïve, 小惑星, 🚀');
  expect(work.files['ecs/steps/gust.ts']).toBe('export const GUST = 2;\n');
  expect(work.isSolved).toBe(true);
  work.restore(work.history[0]);
  expect(work.files['records/steps/move.ts']).toContain('// Before the reset');
});

test('work in a newer format is backed up instead of being overwritten', () => {
  const newer = JSON.stringify({ version: 2, edits: 'precious' });
  const entries = { 'twin-rocks.workshop.spin': newer };
  const warnings = [];
  browser(entries)(SITE, 'spin', (text) => warnings.push(text)).write('ecs/a.ts', 'mine');
  expect(Object.values(entries)).toContain(newer);
  expect(warnings).toEqual([expect.stringContaining('could not be read')]);
});

test.each([
  ['ecs/A.ts', 'already has ecs/a.ts'],
  ['ecs/hidden.ts', 'already has ecs/hidden.ts'],
  ['ecs/../package.ts', 'A path must start with'],
  ['tools/a.ts', 'A path must start with'],
  ['ecs/<b>.ts', 'A path must start with'],
  ['ECS/x.ts', 'A path must start with'],
  ['ecs/Steps/x.ts', 'already has ecs/steps/. Windows and macOS'],
  ['ecs/aux.ts', 'Windows reserves the name aux'],
  ['ecs/COM1/x.ts', 'Windows reserves the name COM1'],
  ['ecs/dist/x.ts', 'Git ignores a folder called dist'],
  [`ecs/${'x'.repeat(100)}.ts`, 'up to 100 characters'],
  ['ecs/.ts', 'A path must start with'],
])('a new file may not be called %s', (path, reason) => {
  expect(() => browser()().create(path)).toThrow(reason);
});
