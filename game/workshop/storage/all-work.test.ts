import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../../../tools/site/workshop.ts';
import { AllWork } from './all-work.ts';
import { writePatch } from './patch.ts';
import { readWorkFile, writeWorkFile } from './work-file.ts';

const site = project();
const MOVE = 'ecs/steps/move.ts';
const NOTE = "// naïve, 小惑星, 🚀, ```, 'quoted', \u00a0\n";

/** Simulates a browser. Each call of the result opens a new tab with the same storage. */
function browser(entries = {}, quota = Infinity, warn = expect.unreachable) {
  const storage = {
    getItem: (key) => entries[key] ?? null,
    setItem(key, value) {
      if (Object.values({ ...entries, [key]: value }).join('').length > quota)
        throw new DOMException('Storage is full.', 'QuotaExceededError');
      entries[key] = value;
    },
    removeItem: (key) => delete entries[key],
    key: (index) => Object.keys(entries)[index],
    get length() {
      return Object.keys(entries).length;
    },
  };
  return () => new AllWork(site, () => storage, warn);
}

const read = (name, contents) => readWorkFile(name, Buffer.from(contents), site, 'free');
const fileOf = (name, ...tasks) =>
  read(
    name,
    writeWorkFile(
      Object.fromEntries(tasks.map((id) => [id, { 'ecs/x.ts': { base: null, text: name } }])),
    ),
  );

const changes = { [MOVE]: NOTE + site.sources[MOVE], 'ecs/empty.ts': '', 'ecs/own.ts': 'no end' };
const author = browser()();
author.forTask('free').startWith('typing', changes);
const FORMS = {
  'Save all': author.toFile(),
  'a patch': writePatch(site.sources, author.forTask('free').files),
};

const crlf = (text) => text.replaceAll('\n', '\r\n');
const CHANGES_IN_TRANSIT = {
  'no change': (text) => text,
  Notepad: (text) => `\ufeff${crlf(text)}`,
  PowerShell: (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
  'an editor that trims lines': (text) => text.replace(/ +$/gm, '').trimEnd(),
  'a chat program': (text) => `Here is mine:\n\`\`\`diff\n${text}\`\`\`\n- is it right?`,
  email: (text) => crlf(`Subject: lab\n\nHello,\n\n${text}-- \nSent from a phone\n`),
  'HTML email': (text) => text.replace(/^ +/gm, (margin) => '\u00a0'.repeat(margin.length)),
  'quoting in a reply': (text) => text.replace(/^(?=.)/gm, '> '),
};

test.each(
  Object.keys(FORMS).flatMap((form) => Object.keys(CHANGES_IN_TRANSIT).map((way) => [form, way])),
)('%s opens with no loss after %s', (form, way) => {
  const all = browser()();
  all.open([read('work.txt', CHANGES_IN_TRANSIT[way](FORMS[form]))]);
  expect(all.forTask('free').files).toEqual({ ...site.sources, ...changes });
  expect(all.started).toHaveLength(1);
});

test('a Save all file from an earlier release opens with every line that the student wrote', () => {
  const all = browser()();
  all.open([read('work.json', readFileSync('tests/fixtures/workshop-all-v1.json'))]);
  expect(all.started.map(({ id }) => id)).toEqual(['spin', 'free']);
  expect(all.forTask('spin').files['records/kinds/rock.ts']).toContain('rotation * 5');
  expect(all.forTask('free').files['ecs/steps/gust.ts']).toBe(`${NOTE}export const GUST = 2;\n`);
});

test('a patch goes to the task in its file name, or else to the open task', () => {
  const taskOf = (name) => Object.keys(read(name, FORMS['a patch']).tasks);
  expect(['Ana_Spin (1).patch.txt', 'farm.patch'].flatMap(taskOf)).toEqual(['spin', 'free']);
});

const patch = FORMS['a patch'];
test.each([
  ['', 'The file is empty'],
  ['\x89PNG\0', 'neither a file from Save all nor a patch'],
  [readFileSync('tests/fixtures/save-v1.json'), 'neither a file from Save all nor a patch'],
  [' '.repeat(2 ** 21 + 1), 'the limit is 2 MB'],
  [FORMS['Save all'].slice(0, 300), 'stops short'],
  [FORMS['Save all'].replace('"version": 1', '"version": 2'), 'from a newer Twin Rocks'],
  [FORMS['Save all'].replace('"version": 1', '"version": 1, "solved": true'), 'solved is unknown'],
  [FORMS['Save all'].replace('"free"', '"gone"'), 'no task called "gone"'],
  [FORMS['Save all'].replace('ecs/own.ts', 'exercises/free/checks.ts'), 'does not allow the path'],
  [patch.replaceAll('ecs/own.ts', 'ecs/../own.ts'), 'does not allow the path'],
  [
    patch.replaceAll('ecs/own.ts', 'templates/ecs/own.ts'),
    'not allow the path templates/ecs/own.ts',
  ],
  [patch.replaceAll(MOVE, 'package.json'), 'package.json, which the workshop does not have'],
  [patch.replace(`+++ b/${MOVE}`, '+++ /dev/null'), `deletes or renames ${MOVE}`],
  [patch.replace(/^ import/m, ' export'), `does not fit this site's ${MOVE}`],
  [patch.replace('+// naïve, ', '+// naïve,\n'), 'damaged'],
  [patch.slice(0, patch.lastIndexOf('@@ -')), 'the changes to it are missing'],
  [patch + patch, 'twice'],
  [Buffer.from(patch, 'latin1'), 'not in UTF-8, at line'],
])('an invalid file is refused with the reason (%#)', (contents, reason) => {
  expect(() => read('bad', contents)).toThrow(reason);
});

test('a path that an earlier release allowed still opens, with a warning', () => {
  const all = browser()();
  all.open([read('old', patch.replaceAll('ecs/own.ts', 'ecs/aux.ts'))]);
  expect(all.forTask('free').files['ecs/aux.ts']).toBe('no end');
  expect(all.forTask('free').pathWarnings).toEqual([
    expect.stringMatching(/^ecs\/aux.ts .* Windows/),
  ]);
});

test('one Undo reverses Open in every task, even after a reload', () => {
  const open = browser();
  const all = open();
  all.forTask('spin').write(MOVE, 'my own');
  all.forTask('spin').isSolved = true;
  all.open([fileOf('ana', 'spin', 'arm')]);
  expect(open().forTask('spin')).toMatchObject({ changed: ['ecs/x.ts'], isSolved: false });

  const later = open();
  later.undo(later.forTask('arm').history[0]);
  expect(later.started).toMatchObject([
    { id: 'spin', changed: [MOVE], isSolved: true, isFromFile: false },
  ]);
});

test('Undo keeps later work on other tasks, and names those tasks', () => {
  const all = browser()();
  const { action } = all.open([fileOf('ana', 'spin', 'arm', 'lens', 'free')]);
  all.forTask('spin').write(MOVE, 'later');
  all.open([read('lens.patch', patch)]);
  expect(all.undo(action, all.forTask('arm'))).toEqual(['spin', 'lens']);
  expect(all.started.map(({ id }) => id)).toEqual(['spin', 'lens']);
  expect(all.forTask('spin').files[MOVE]).toBe('later');

  all.undo(action, all.forTask('spin'));
  expect(all.started.map(({ id }) => id)).toEqual(['lens']);
});

test("opening many students' files in turn does not mix their work or remove typed work from the history", () => {
  const all = browser()();
  all.forTask('spin').write(MOVE, 'my own');
  all.forTask('free').write(MOVE, 'my own');
  for (let student = 0; student < 30; student++) all.open([fileOf(`s${student}`, 'spin', 'arm')]);
  expect(all.open([fileOf('last', 'spin')]).resetTasks).toEqual(['arm']);
  expect(all.started.map(({ id, openedFiles }) => [id, openedFiles])).toEqual([
    ['spin', ['last']],
    ['free', []],
  ]);
  expect(all.forTask('spin').history.at(-1).edits[MOVE].text).toBe('my own');
  expect(() => all.open([fileOf('a', 'arm'), fileOf('b', 'arm')])).toThrow('Both a and b');
});

test("a file's work has an origin of its own, even if an earlier file with its name was edited", () => {
  const all = browser()();
  const origins = () => Object.fromEntries(all.started.map(({ id, origin }) => [id, origin]));
  all.forTask('free').write(MOVE, 'my own');
  all.open([fileOf('work', 'spin', 'arm')]);
  for (const id of ['spin', 'arm'])
    for (const text of ['work ', 'work']) all.forTask(id).write('ecs/x.ts', text);
  expect(origins().arm).toBe('work, then edited here');

  const { action } = all.open([fileOf('work', 'arm')]);
  expect(origins()).toEqual({ arm: 'work', free: 'this browser' });
  all.undo(action);
  expect(origins().spin).toBe('work, then edited here');
});

test('opened work stays marked as coming from a file after typing, Reset, Undo and a reload', () => {
  const open = browser();
  open().open([fileOf('ana', 'spin')]);
  const work = open().forTask('spin');
  work.write('ecs/x.ts', 'typed over');
  expect(open().forTask('spin').isFromFile).toBe(true);
  work.startWith('Reset', {});
  expect(work.isFromFile).toBe(false);
  work.restore(work.history[0]);
  expect(open().forTask('spin').openedFiles).toEqual(['ana']);
});

test('Clear removes all of the workshop data, and keeps other data', () => {
  const entries = { 'twin-rocks.scores': '[]', 'twin-rocks.workshop.spin.unreadable-1': 'old' };
  const all = browser(entries)();
  all.open([fileOf('ana', 'spin', 'arm')]);
  all.clear();
  expect(entries).toEqual({ 'twin-rocks.scores': '[]' });
  expect(all.started).toEqual([]);
});

test('when storage is full, the oldest history of any task is deleted so that the work fits', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const warnings = [];
  const open = browser({}, 45_000, (text) => warnings.push(text));
  const all = open();
  const large = (letter) => letter.repeat(10_000);
  const lettersIn = (task) =>
    open()
      .forTask(task)
      .history.map(({ edits }) => edits['ecs/x.ts'].text[0]);
  for (const [task, letter] of [
    ['arm', 'a'],
    ['spin', 'b'],
    ['arm', 'c'],
    ['spin', 'd'],
  ]) {
    all.forTask(task).write('ecs/x.ts', large(letter));
    all.forTask(task).startWith('Reset', {});
    vi.advanceTimersByTime(1000);
  }
  expect(warnings).toEqual([]);

  all.forTask('spin').write('ecs/x.ts', large('ee'));
  expect(open().forTask('spin').files['ecs/x.ts']).toBe(large('ee'));
  expect([lettersIn('arm'), lettersIn('spin')]).toEqual([['c'], ['d']]);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('oldest versions')]);

  // This work is too large to store even if all undo history is deleted, so the history is kept.
  all.forTask('free').write('ecs/x.ts', large('fffff'));
  expect(all.isStored).toBe(false);
  expect([lettersIn('arm'), lettersIn('spin')]).toEqual([['c'], ['d']]);
  expect(warnings).toEqual([expect.stringContaining('blocked or full')]);
});
