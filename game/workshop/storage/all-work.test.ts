import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../../../tools/site/workshop.ts';
import { AllWork } from './all-work.ts';
import { writePatch } from './patch.ts';
import { readWorkFile, writeWorkFile } from './work-file.ts';

const site = project();
const MOVE = 'ecs/steps/move.ts';
const NOTE = "// naïve, 小惑星, 🚀, ```, 'quoted', \u00a0\n";

/** Gives a function that opens a tab. All its tabs have one storage. */
function browser(entries = {}) {
  const storage = {
    getItem: (key) => entries[key] ?? null,
    setItem: (key, value) => Object.assign(entries, { [key]: value }),
    removeItem: (key) => delete entries[key],
    key: (index) => Object.keys(entries)[index],
    get length() {
      return Object.keys(entries).length;
    },
  };
  return () => new AllWork(site, () => storage, expect.unreachable);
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
author.on('free').startWith('typing', changes);
const FORMS = {
  'Save all': author.toFile(),
  'a patch': writePatch(site.sources, author.on('free').files),
};

const crlf = (text) => text.replaceAll('\n', '\r\n');
const JOURNEYS = {
  'as it was': (text) => text,
  Notepad: (text) => `\ufeff${crlf(text)}`,
  PowerShell: (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
  'an editor that trims lines': (text) => text.replace(/ +$/gm, '').trimEnd(),
  'a chat': (text) => `Here is mine:\n\`\`\`diff\n${text}\`\`\`\n- is it right?`,
  'a mail': (text) => crlf(`Subject: lab\n\nHello,\n\n${text}-- \nSent from a phone\n`),
  'a mail in HTML': (text) => text.replace(/^ +/gm, (margin) => '\u00a0'.repeat(margin.length)),
  'a reply': (text) => text.replace(/^(?=.)/gm, '> '),
};

test.each(Object.keys(FORMS).flatMap((form) => Object.keys(JOURNEYS).map((way) => [form, way])))(
  '%s opens whole after %s',
  (form, way) => {
    const all = browser()();
    all.open([read('work.txt', JOURNEYS[way](FORMS[form]))]);
    expect(all.on('free').files).toEqual({ ...site.sources, ...changes });
    expect(all.begun).toHaveLength(1);
  },
);

test('the fixture opens, with every line that the student wrote', () => {
  const all = browser()();
  all.open([read('work.json', readFileSync('tests/fixtures/workshop-all-v1.json'))]);
  expect(all.begun.map(({ id }) => id)).toEqual(['spin', 'free']);
  expect(all.on('spin').files['records/kinds/rock.ts']).toContain('rotation * 5');
  expect(all.on('free').files['ecs/steps/gust.ts']).toBe(`${NOTE}export const GUST = 2;\n`);
});

test('a patch is for the task in its name, or else for the open one', () => {
  const taskOf = (name) => Object.keys(read(name, FORMS['a patch']).tasks);
  expect(['Ana_Spin (1).patch.txt', 'farm.patch'].flatMap(taskOf)).toEqual(['spin', 'free']);
});

const patch = FORMS['a patch'];
test.each([
  ['', 'It is empty'],
  ['\x89PNG\0', 'neither a file from Save all nor a patch'],
  [readFileSync('tests/fixtures/save-v1.json'), 'neither a file from Save all nor a patch'],
  [' '.repeat(2 ** 21 + 1), 'the limit is 2 MB'],
  [FORMS['Save all'].slice(0, 300), 'stops short'],
  [FORMS['Save all'].replace('"version": 1', '"version": 2'), 'from a newer Twin Rocks'],
  [FORMS['Save all'].replace('"version": 1', '"version": 1, "solved": true'), 'solved is unknown'],
  [FORMS['Save all'].replace('"free"', '"gone"'), 'a task "gone"'],
  [FORMS['Save all'].replace('ecs/own.ts', 'exercises/free/checks.ts'), 'no place for that'],
  [patch.replaceAll('ecs/own.ts', 'ecs/../own.ts'), 'no place for that'],
  [patch.replaceAll(MOVE, 'package.json'), 'package.json, which the workshop does not have'],
  [patch.replace(`+++ b/${MOVE}`, '+++ /dev/null'), `deletes or renames ${MOVE}`],
  [patch.replace(/^ import/m, ' export'), `does not fit this site's ${MOVE}`],
  [patch.replace('+// naïve, ', '+// naïve,\n'), 'damaged'],
  [patch.slice(0, patch.lastIndexOf('@@ -')), 'the changes to it are missing'],
  [patch + patch, 'twice'],
  [Buffer.from(patch, 'latin1'), 'not in UTF-8, at line'],
])('a file that will not do is refused (%#)', (contents, reason) => {
  expect(() => read('bad', contents)).toThrow(reason);
});

test('a path that an earlier release allowed still opens, and is named', () => {
  const all = browser()();
  all.open([read('old', patch.replaceAll('ecs/own.ts', 'ecs/aux.ts'))]);
  expect(all.on('free').files['ecs/aux.ts']).toBe('no end');
  expect(all.on('free').objections).toEqual([expect.stringMatching(/^ecs\/aux.ts .* Windows/)]);
});

test('one Undo takes back an opening in every task, after a reload too', () => {
  const open = browser();
  const all = open();
  all.on('spin').write(MOVE, 'my own');
  all.on('spin').isSolved = true;
  all.open([fileOf('ana', 'spin', 'arm')]);
  expect(open().on('spin')).toMatchObject({ changed: ['ecs/x.ts'], isSolved: false });

  const later = open();
  later.undo(later.on('arm').kept[0]);
  expect(later.begun).toMatchObject([
    { id: 'spin', changed: [MOVE], isSolved: true, isOpened: false },
  ]);
});

test("a class's files, one after another, neither mix nor push out what was typed", () => {
  const all = browser()();
  all.on('spin').write(MOVE, 'my own');
  all.on('free').write(MOVE, 'my own');
  for (let student = 0; student < 30; student++) all.open([fileOf(`s${student}`, 'spin', 'arm')]);
  expect(all.open([fileOf('last', 'spin')]).putAway).toEqual(['arm']);
  expect(all.begun.map(({ id, origins }) => [id, origins])).toEqual([
    ['spin', ['last']],
    ['free', []],
  ]);
  expect(all.on('spin').kept.at(-1).edits[MOVE].text).toBe('my own');
  expect(() => all.open([fileOf('a', 'arm'), fileOf('b', 'arm')])).toThrow('Both a and b');
});

test('work stays marked as opened through typing, Reset with its Undo, and reloads', () => {
  const open = browser();
  open().open([fileOf('ana', 'spin')]);
  const work = open().on('spin');
  work.write('ecs/x.ts', 'typed over');
  expect(open().on('spin').isOpened).toBe(true);
  work.startWith('Reset', {});
  expect(work.isOpened).toBe(false);
  work.bringBack(work.kept[0]);
  expect(open().on('spin').origins).toEqual(['ana']);
});

test('Clear leaves nothing of the workshop, and all else', () => {
  const entries = { 'twin-rocks.scores': '[]', 'twin-rocks.workshop.spin.unreadable-1': 'old' };
  const all = browser(entries)();
  all.open([fileOf('ana', 'spin', 'arm')]);
  all.clear();
  expect(entries).toEqual({ 'twin-rocks.scores': '[]' });
  expect(all.begun).toEqual([]);
});
