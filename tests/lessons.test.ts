/** Tests the tools that build the lessons page, and the links into and out of the lessons. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STEPS as ECS_STEPS } from '../ecs/step.ts';
import { STEPS } from '../records/step.ts';
import { checkLinks } from '../tools/site/content.ts';
import { TASK_FOLDERS, taskId } from '../tools/site/exercises.ts';
import { illustrated, lessonPaths, prose } from '../tools/site/lessons.ts';
import { renderMarkdown } from '../tools/site/markdown.ts';
import { reflow } from '../tools/site/reflow.ts';
import { snippet } from '../tools/site/snippets.ts';

const read = (path) => readFileSync(path, 'utf8');
const lesson = (text) => illustrated(renderMarkdown(text, 'a.md'));

test('the builds have the same steps in the same files, and the reader has a note on each', () => {
  expect(Object.keys(ECS_STEPS)).toEqual(Object.keys(STEPS));
  expect(readdirSync('ecs/steps')).toEqual(readdirSync('records/steps'));
  const noted = [...read('game/learn/steps.md').matchAll(/^## (.*)/gm)].map(
    ([, name]) => `${name}.ts`,
  );
  expect(noted.sort()).toEqual(readdirSync('records/steps').sort());
});

test('a snippet is a whole declaration with its comment, or the part that is asked for', () => {
  expect(snippet('records/kinds/rock.ts', ['const Rock'])).toMatch(/^export const Rock[^;]*;$/);
  expect(snippet('ecs/components.ts', ['createComponents…'])).toMatch(
    /Lifetime: .*\n +\/\/ …\n {2}};\n}$/,
  );
  expect(snippet('records/lens.ts', ['over'])).toMatch(
    /^\/\*\* Changes the part.*\nexport function over<[^}]*after\);\n}$/,
  );
});

test('code is laid out again for a narrow page, comments too, and no word is lost', () => {
  const code = [
    '/** Adds two numbers, and then a third. */',
    'function add(first: number, second: number) {',
    '  // The third is always one, for now,',
    '  // at least.',
    '  return first + second + 1;',
    '}',
  ];
  expect(reflow([code.join('\n')], 30)[0].split('\n')).toEqual([
    '/** Adds two numbers, and then',
    ' * a third. */',
    'function add(',
    '  first: number,',
    '  second: number,',
    ') {',
    '  // The third is always one,',
    '  // for now, at least.',
    '  return first + second + 1;',
    '}',
  ]);
});

test('a stage marks the lines that the one before it lacks', () => {
  const html = lesson(
    '[a.ts](../examples/lens-1.ts "quote")\n\n[b.ts](../examples/lens-2.ts "change")',
  );
  const marks = html.slice(html.lastIndexOf('<pre')).match(/<mark>.*<\/mark>/g);
  const words = marks.map((mark) => /\w+/.exec(mark.replace(/<.*?>/g, ''))[0]);
  expect(words.join(' ')).toBe('interface readonly readonly const get set return');
});

test('the lessons lead to every task, and do so before they turn to speed', () => {
  const text = lessonPaths().map(read).join('');
  const linked = text.slice(0, text.indexOf('{{')).match(/(?<=workshop\.html#)\w+/g);
  expect([...linked, 'free'].sort()).toEqual(TASK_FOLDERS.map(taskId).sort());
});

// Every anchor of releases 7fa781a and 3d28fc5, under the lesson that it should lead into.
const RELEASED_ANCHORS = {
  'the-problem': 'why-not-inheritance',
  'three-attempts':
    'composition an-accessor-interface one-fat-record 1-composition 2-an-accessor-interface 3-one-fat-record a-tidier-first-attempt',
  'the-sum-type': '',
  'lenses-and-hasentity': 'hasentity',
  'lenses-at-work':
    'lenses-join-up lenses-compose figure-lens could-typescript-not-just-spread for-haskell-readers',
  'from-records-to-columns': '',
  'components-at-work': 'figure-armed the-price figure-components',
  'one-tick-both-ways': 'figure-tick read-them-side-by-side',
  'how-the-two-are-kept-equal': '',
  exercises: '',
  'where-this-sits': 'other-ways-to-store-an-ecs relatives-of-the-lens further-reading',
  'three-things-that-slow-a-loop':
    'why-columns-are-fast-and-copies-slow fetching figure-memory collecting figure-young',
  'what-the-measurements-say': '',
  'which-to-choose': 'adding-a-kind-or-an-operation',
};

test('a link to a released anchor leads into the lesson on its subject', () => {
  const lessons = prose().split(/(?=<h2 )/);
  for (const [id, anchors] of Object.entries(RELEASED_ANCHORS)) {
    const html = lessons.find((each) => each.startsWith(`<h2 id="${id}"`)) ?? '';
    const ids = html.match(/(?<= id=")[^"]+/g);
    expect(ids, id).toEqual(expect.arrayContaining(anchors.match(/\S+/g) ?? [id]));
  }
});

test('a missing snippet, figure or link target fails the build', () => {
  expect(() => lesson('[gone](../main.ts "quote")')).toThrow('no declaration named gone');
  expect(() => lesson('[gone.ts](gone.ts "quote")')).toThrow('No file');
  expect(() => lesson('![A picture](gone.svg)')).toThrow('gone.svg');
  expect(() => renderMarkdown('{{time move gone 10000}}', 'a.md')).toThrow(
    'The recorded run has no',
  );
  expect(() => checkLinks('<a href="#gone">', 'a.html')).toThrow('broken link');
  expect(() => checkLinks('<a href="./gone.html">', 'a.html')).toThrow('broken link');
  expect(() => checkLinks('<a href="./workshop.html#gone">', 'a.html')).toThrow('broken link');
});
