/** Tests the tools that build the lessons page, and the links to and from it. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STEPS as ECS_STEPS } from '../ecs/step.ts';
import { STEPS } from '../records/step.ts';
import { checkLinks } from '../tools/site/content.ts';
import { TASK_FOLDERS, taskId } from '../tools/site/exercises.ts';
import { highlight } from '../tools/site/highlight.ts';
import { expandLinks, LESSON_CONTENT, lessonPaths } from '../tools/site/lessons.ts';
import { joinCommentLines } from '../tools/site/listings.ts';
import { renderMarkdown } from '../tools/site/markdown.ts';
import { snippet } from '../tools/site/snippets.ts';
import { TEMPLATE_ZIPS } from '../tools/site/templates.ts';

const read = (path) => readFileSync(path, 'utf8');
const lesson = (text) => expandLinks(renderMarkdown(text, 'a.md'));

test('the builds have the same steps in the same files, and steps.md has a note on each', () => {
  expect(Object.keys(ECS_STEPS)).toEqual(Object.keys(STEPS));
  expect(readdirSync('ecs/steps')).toEqual(readdirSync('records/steps'));
  const noted = [...read('game/learn/steps.md').matchAll(/^## (.*)/gm)].map(
    ([, name]) => `${name}.ts`,
  );
  expect(noted.sort()).toEqual(readdirSync('records/steps').sort());
});

test('snippet returns a declaration with its comment, or only the part that was requested', () => {
  expect(snippet('records/kinds/rock.ts', ['const Rock'])).toMatch(/^export const Rock[^;]*;$/);
  expect(snippet('ecs/components.ts', ['createComponents…'])).toMatch(
    /Lifetime: .*\n +\/\/ …\n {2}};\n}$/,
  );
  expect(snippet('records/lens.ts', ['over'])).toMatch(
    /^\/\*\*[^/]+\*\/\nexport function over<[^}]*after\);\n}$/,
  );
});

test('a multi-line comment is joined into one line, unless it has its own layout', () => {
  const wrapped = '/**\n * One\n * two.\n */\nf();\n  // Three\n  // four.\n  g();';
  expect(joinCommentLines(wrapped)).toBe('/** One two. */\nf();\n  // Three four.\n  g();');
  const table = '/**\n * Laws:\n *\n *   a is b\n */';
  expect(joinCommentLines(table)).toBe(table);
});

test('highlighting marks the tokens of TypeScript, and escapes HTML in every language', () => {
  const html = highlight("const a: T = f('<b>'); // note");
  expect([...html.matchAll(/"token-(\w+)">(.*?)</g)].map((match) => match.slice(1))).toEqual([
    ['keyword', 'const'],
    ['constant', 'T'],
    ['function', 'f'],
    ['string', "'&#60;b&#62;'"],
    ['comment', '// note'],
  ]);
  expect(highlight('a <b> && c', 'sh')).toContain('>a &#60;b&#62; &#38;&#38; c<');
});

test('code, keys and file names are marked as not to be translated, and prose is not', () => {
  expect(lesson('Press <kbd>B</kbd> for `ecs`.')).toBe(
    '<p>Press <kbd translate="no">B</kbd> for <code translate="no">ecs</code>.</p>\n',
  );
  expect(lesson('```diff\n+ a\n```')).toMatch(/^<pre [^>]*translate="no"/);
  expect(lesson('[a.ts](../examples/lens-1.ts "quote")')).toMatch(/^<figure [^>]*translate="no"/);
});

test('a heading can set its own id, which is not shown in its title', () => {
  expect(lesson('## New `title` {#old-id}')).toMatch(/^<h2 id="old-id">New <code.*<\/code><\/h2>/);
});

test('a "change" listing marks the lines that the previous listing does not have', () => {
  const html = lesson(
    '[a.ts](../examples/lens-1.ts "quote")\n\n[b.ts](../examples/lens-2.ts "change")',
  );
  const marks = html.slice(html.lastIndexOf('<pre')).match(/<mark .*<\/mark>/g);
  const words = marks.map((mark) => /\w+/.exec(mark.replace(/<.*?>/g, ''))[0]);
  expect(words.join(' ')).toBe('interface readonly readonly const get set return');
});

test('the lessons link to every workshop task before the first lesson about speed', () => {
  const text = lessonPaths().slice(0, 11).map(read).join('');
  const linked = text.match(/(?<=workshop\.html#)\w+/g);
  expect([...linked, 'free'].sort()).toEqual(TASK_FOLDERS.map(taskId).sort());
});

// Every released anchor must still work. Each key is the anchor of a lesson, and its value lists
// the other anchors that lead into that lesson.
const RELEASED_ANCHORS = {
  'the-problem': 'why-not-inheritance',
  'three-attempts':
    'composition an-accessor-interface one-fat-record 1-composition 2-an-accessor-interface 3-one-fat-record a-tidier-first-attempt could-typescript-not-just-spread',
  'the-sum-type': '',
  'lenses-and-hasentity': 'hasentity',
  'lenses-at-work':
    'lenses-join-up lenses-compose figure-lens a-kind-in-the-game for-haskell-readers',
  'from-records-to-columns': '',
  'components-at-work': 'figure-armed the-price figure-components',
  'one-tick-both-ways': 'figure-tick read-them-side-by-side reader',
  'how-the-two-are-kept-equal': '',
  exercises: '',
  'where-this-sits': 'other-ways-to-store-an-ecs relatives-of-the-lens further-reading',
  'three-things-that-slow-a-loop':
    'why-columns-are-fast-and-copies-slow fetching figure-memory collecting figure-young copying scattered-objects too-many-shapes figure-kinds',
  'what-the-measurements-say': '',
  'which-to-choose': 'adding-a-kind-or-an-operation choosing-a-design starting-your-own-game',
};

const idsIn = (html) => html.match(/(?<= id=")[^"]+/g) ?? [];

test('each released anchor still leads into the lesson on its subject', () => {
  const html = LESSON_CONTENT.lessons();
  const lessons = html.split(/(?=<h2 )/).map(idsIn);
  for (const [id, anchors] of Object.entries(RELEASED_ANCHORS)) {
    const ids = lessons.find((each) => each.includes(id));
    expect(ids, id).toEqual(expect.arrayContaining([id, ...(anchors.match(/\S+/g) ?? [])]));
  }
  const all = idsIn(read('learn.html') + html);
  expect(all).toEqual(expect.arrayContaining(['contents', 'lessons', 'figure-playground']));
  expect(all.filter((id, index) => all.indexOf(id) !== index)).toEqual([]);
});

test("each released anchor of the teachers' page still exists", () => {
  const released =
    'for-teachers what-students-must-know the-two-hours homework collecting-and-checking hosting-it';
  expect(idsIn(LESSON_CONTENT.teaching())).toEqual(expect.arrayContaining(released.split(' ')));
});

test('the introduction, the last lesson and the lab plan link to every template', () => {
  const lastLesson = lesson(read(lessonPaths().at(-1)));
  for (const html of [read('learn.html'), lastLesson, LESSON_CONTENT.teaching()])
    for (const zip of TEMPLATE_ZIPS) expect(html).toContain(`<a href="./${zip}">`);
});

test('a missing declaration, file, benchmark result or link target fails the build', () => {
  expect(() => lesson('[gone](../main.ts "quote")')).toThrow('no declaration named gone');
  expect(() => lesson('[gone.ts](gone.ts "quote")')).toThrow('does not exist');
  expect(() => lesson('![A picture](gone.svg)')).toThrow('gone.svg');
  expect(() => renderMarkdown('{{time move gone 10000}}', 'a.md')).toThrow(
    'The recorded run has no',
  );
  expect(() => renderMarkdown('{{feature-lines ecs gone}}', 'a.md')).toThrow('but found gone');
  expect(() => checkLinks('<a href="#gone">', 'a.html')).toThrow('broken link');
  expect(() => checkLinks('<a href="./gone.html">', 'a.html')).toThrow('broken link');
  expect(() => checkLinks('<a href="./workshop.html#gone">', 'a.html')).toThrow('broken link');
});
