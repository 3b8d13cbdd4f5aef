/**
 * Tests how the features' lines are shown and counted, and checks each sentence that compares the
 * counts. If one of those fails after a patch has changed, rewrite the sentence that it quotes.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  byOwner,
  changesBetween,
  changesOf,
  featureLines,
  lineCount,
} from '../tools/site/feature-changes.ts';
import { diffListing } from '../tools/site/listings.ts';
import { DESIGNS, FEATURES, patched } from '../tools/site/template-files.ts';
import { scratchFolder } from './support/commands.ts';

const files = (contents) => new Map(Object.entries(contents));
const change = (before, after) => changesBetween(files(before), files(after));

test('a patch can edit, create and delete files, and one that does not apply is named', () => {
  const path = join(scratchFolder(), 'a.patch');
  const parts = [
    '--- a/edited\n+++ b/edited\n@@ -1 +1 @@\n-old\n+new\n',
    '--- /dev/null\n+++ b/created\n@@ -0,0 +1 @@\n+first\n',
    '--- a/deleted\n+++ /dev/null\n@@ -1 +0,0 @@\n-last\n',
  ];
  writeFileSync(path, parts.join(''));
  const result = patched(files({ edited: 'old\n', deleted: 'last\n' }), path);
  expect([...result].map(String)).toEqual(['edited,new\n', 'created,first\n']);
  expect(() => patched(result, path)).toThrow(/a\.patch no longer applies to edited/);
});

test('new and rewritten lines count, and comments, blank lines and deleted lines do not', () => {
  const after = 'same();\nrewritten(2);\n\n  // A\n/**\n * B\n *\n */\nadded(); // C\n';
  expect(lineCount(change({ a: 'same();\nrewritten(1);\n', b: 'gone();\n' }, { a: after }))).toBe(
    2,
  );
});

test('a change is shared only if all three designs make it to the same file', () => {
  const paths = (changes) => changes.map(({ path }) => path);
  const owners = byOwner(['1', '1', '2'].map((own) => change({}, { all: 'a', own })));
  expect(Object.values(owners).map(paths)).toEqual([['own'], ['own'], ['own'], ['all']]);
});

test("the features' changes leave out tests and imports", () => {
  const changes = Object.values(changesOf('total')).flat();
  expect(changes.map(({ path }) => path)).toContain('src/rewind.ts');
  for (const { path, after } of changes) expect(after, path).not.toMatch(/^import |expect\(/m);
});

test('a diff shows each changed line among its neighbours, and marks the gaps', () => {
  const lines = (text) => ({ a: `${[...text].join(';\n')};\n` });
  const html = diffListing(change(lines('abcdefghij'), lines('aXcdefghijY'))[0]);
  const shown = html
    .slice(html.indexOf('<pre>'))
    .replaceAll('<ins', '+<')
    .replaceAll('<del', '-<')
    .replace(/<.*?>|;|\n/g, '');
  expect(shown).toBe('a-b+Xcd⋯ij+Y');
});

const read = (path) => readFileSync(path, 'utf8');
const LESSON = read('game/learn/lessons/14-growing.md');
const ADVICE = read('game/benchmark/findings/advice.md');

/** Returns the design whose count is strictly the lowest, or 'tie'. */
function shortest(row) {
  const changes = changesOf(row);
  const counts = DESIGNS.map((design) => lineCount(changes[design]));
  const found = DESIGNS.filter((_, index) => counts[index] === Math.min(...counts));
  return found.length === 1 ? found[0] : 'tie';
}

test('the lesson and the advice say which designs needed the fewest lines', () => {
  expect(LESSON).toContain('Plain objects needed the fewest lines for four of the five features');
  expect(LESSON).toContain('Records needed the fewest for rewind');
  expect(ADVICE).toContain('all three features were still shorter with plain objects');
  expect(ADVICE).toContain('The cost is more code than plain objects elsewhere');
  expect(FEATURES.map(shortest)).toEqual(
    FEATURES.map((feature) => (feature === 'rewind' ? 'records' : 'plain-objects')),
  );
  expect(LESSON).toContain('Plain objects needed the least code overall');
  expect(shortest('total')).toBe('plain-objects');
  expect(LESSON).toContain('In total, records and the ECS needed about the same');
  expect(featureLines('records', 'total') / featureLines('ecs', 'total')).toBeCloseTo(1, 1);
});

test('slowing changed no kind in the ECS, and gave every entity a timer in the other designs', () => {
  expect(LESSON).toContain('and no kind changes');
  expect(ADVICE).toContain('every entity carries one in the other designs');
  const changes = changesOf('slow');
  const changed = (design, file) => changes[design].find(({ path }) => path === `src/${file}`);
  expect(changed('ecs', 'kinds.ts')).toBeUndefined();
  for (const design of ['records', 'plain-objects'])
    expect(changed(design, 'entity.ts').after).toMatch(/(interface|class) Entity \{[^}]*slowTicks/);
});

test('slowing changed two guns with records, and one shared gun in the other designs', () => {
  expect(LESSON).toContain('We change two guns');
  const changes = changesOf('slow');
  const slowedGuns = (design) =>
    changes[design]
      .flatMap(({ hunks }) => hunks.flatMap(({ lines }) => lines))
      .filter((line) => /^\+.*reloadTicks.* \/ .*pace/.test(line));
  expect(DESIGNS.map((design) => slowedGuns(design).length)).toEqual([2, 1, 1]);
});
