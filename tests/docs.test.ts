/** Checks that the Markdown docs match the project's files, scripts and benchmark results. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { GENERATED_DOCS, regenerate } from '../tools/docs/generate.ts';
import { slug } from '../tools/site/markdown.ts';
import { ZIPS } from '../tools/site/templates.ts';

const SITE = 'http://127.0.0.1:4173/';
const read = (path) => readFileSync(path, 'utf8');
const DOCS = [
  'NOTICE.md',
  ...['.', 'records', 'ecs', 'shared', 'plain-objects', 'game/play'].map((folder) =>
    join(folder, 'README.md'),
  ),
  ...['docs', 'exercises'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  ),
].filter((path) => path.endsWith('.md'));

test.each(DOCS)('every file, heading and npm script that %s refers to exists', (path) => {
  const { scripts } = JSON.parse(read('package.json'));
  const broken = [...read(path).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    if (file.startsWith(SITE)) return !ZIPS.includes(file.slice(SITE.length));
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
  'the numbers in %s match the recorded runs (npm run docs updates them)',
  (path) => {
    expect(read(path)).toContain('<!-- generated: ');
    expect(read(path)).toBe(regenerate(read(path)));
  },
);

test('the README quotes the real move of each build, and says how to run it', () => {
  const readme = read('README.md');
  const quotes = [...readme.matchAll(/<!-- source: (\S+) -->\n```ts\n(.*?)```/gs)];
  expect(quotes.map(([, path]) => path)).toEqual(['records/steps/move.ts', 'ecs/steps/move.ts']);
  for (const [, path, code] of quotes)
    for (const declaration of code.split('\n\n')) expect(read(path)).toContain(declaration);
  expect(readme).toContain('npm start');
});
