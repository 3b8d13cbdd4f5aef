import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { STEPS as ECS_STEPS } from '../ecs/step.ts';
import { STEPS } from '../records/step.ts';
import { GENERATED_DOCS, regenerate } from '../tools/docs/generate.ts';
import { checkLinks } from '../tools/site/content.ts';
import { TASK_FOLDERS, taskId } from '../tools/site/exercises.ts';
import { illustrated, lessonPaths, prose } from '../tools/site/lessons.ts';
import { renderMarkdown, slug } from '../tools/site/markdown.ts';
import { ENGINES, recorded, required } from '../tools/site/recorded-figures.ts';
import { reflow } from '../tools/site/reflow.ts';
import { snippet } from '../tools/site/snippets.ts';

const read = (path) => readFileSync(path, 'utf8');
const lesson = (text) => illustrated(renderMarkdown(text, 'a.md'));
const DOCS = [
  ...['README.md', 'NOTICE.md', 'records/README.md', 'ecs/README.md', 'shared/README.md'],
  ...['docs', 'exercises'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  ),
].filter((path) => path.endsWith('.md'));

test.each(DOCS)('the links and scripts in %s exist', (path) => {
  const { scripts } = JSON.parse(read('package.json'));
  const broken = [...read(path).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    if (!existsSync(target)) return true;
    return (
      anchor &&
      ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => slug(heading) === anchor)
    );
  });
  const unknown = [...read(path).matchAll(/npm run (?:-s )?([\w:]+)/g)].filter(
    ([, name]) => !(name in scripts),
  );
  expect([...broken, ...unknown].map(([text]) => text)).toEqual([]);
});

test.each(GENERATED_DOCS)(
  'the figures in %s are those of the recorded runs (npm run docs)',
  (path) => {
    expect(read(path)).toContain('<!-- generated: ');
    expect(read(path)).toBe(regenerate(read(path)));
  },
);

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
    '[a.ts](../stages/lens-1.ts "quote")\n\n[b.ts](../stages/lens-2.ts "change")',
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

// The figures follow the runs by themselves. If one of these fails, the words have to change.
test.each(ENGINES)('what the lessons say of speed holds in the run from %s', (engine) => {
  const run = recorded(engine);
  const mean = (...row) => required(run, ...row).mean;
  const cause = (above, below) => mean('causes', above, 100_000) / mean('causes', below, 100_000);
  const growth = (entry) => mean('kinds', entry, 64) / mean('kinds', entry, 1);

  for (const entry of ['copied', 'scattered', 'many-shapes'])
    expect(cause(entry, 'objects'), entry).toBeGreaterThan(2);
  expect(cause('columns', 'objects')).toBeGreaterThan(0.7);
  expect(cause('columns-scattered', 'columns')).toBeGreaterThan(1.5);
  for (const entry of ['composition', 'fat-record', 'records', 'ecs'])
    expect(2 * growth(entry), entry).toBeLessThan(growth('subclasses'));
  for (const entry of ['mutable', 'ecs'])
    expect(mean('rollback', entry, 10_000)).toBeLessThan(mean('rollback', 'records', 10_000));
});

test('in Chromium, a copy costs more in a larger world, and a lens adds little to it', () => {
  const mean = (...row) => required(recorded('chromium'), ...row).mean;
  expect(mean('causes', 'copied', 100_000)).toBeGreaterThan(20 * mean('causes', 'copied', 10_000));
  expect(mean('move', 'records', 10_000)).toBeLessThan(1.5 * mean('move', 'by-hand', 10_000));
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
