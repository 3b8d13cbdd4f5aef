/**
 * Tests the two starter projects in templates/. Another file, tests/browser/templates.spec.ts,
 * builds them and plays them in a browser.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { query } from 'bitecs';
import { unzipSync } from 'fflate';
import { createServer } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { step as stepEcs } from '../templates/ecs/src/rules.ts';
import { newWorld as newEcsWorld } from '../templates/ecs/src/world.ts';
import { step as stepRecords } from '../templates/records/src/rules.ts';
import { newWorld as newRecordsWorld } from '../templates/records/src/world.ts';
import { TEMPLATE_ZIPS, templateZips, zipTemplate } from '../tools/site/templates.ts';
import { scratchFolder } from './support/commands.ts';
import { linkDependencies, unzipInto } from './support/templates.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');
const RECIPES = ['Add a kind of entity', 'Add an ability'];

/**
 * Carries out the instructions in one section of a README. Each numbered instruction names a file
 * in src/. A `diff` code block is applied to that file as an edit. A `ts` code block is added to
 * the end of the file.
 */
function followRecipe(readme, heading, src) {
  const section = readme.split(/^## /m).find((text) => text.startsWith(heading));
  for (const step of section.split(/^\d\. /m).slice(1)) {
    const file = join(src, /`src\/(.*?)`/.exec(step)[1]);
    let text = read(file);
    for (const [, language, listing] of step.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
      if (language === 'ts') text += `\n${listing}`;
      else for (const hunk of listing.split('@@\n')) text = applyHunk(text, hunk);
    }
    writeFileSync(file, text);
  }
}

function applyHunk(text, hunk) {
  const before = hunk.replace(/^\+.*\n/gm, '').replace(/^./gm, '');
  const after = hunk.replace(/^-.*\n/gm, '').replace(/^./gm, '');
  const pieces = text.split(before);
  expect(pieces.length - 1, `the number of places that match:\n${before}`).toBe(1);
  return pieces.join(after);
}

describe.each(['records', 'ecs'])('the %s template', (name) => {
  const folder = `templates/${name}`;
  const zipName = `twin-rocks-${name}-template.zip`;
  const sources = readdirSync(join(folder, 'src'));

  test('has at most 400 lines of source, including comments and blank lines', () => {
    const code = sources.filter((file) => !file.endsWith('.test.ts'));
    const text = code.map((file) => read(folder, 'src', file)).join('');
    expect(text.match(/\n/g).length).toBeLessThanOrEqual(400);
  });

  test("imports only its own files and the packages that it declares, at this project's versions", () => {
    const ours = JSON.parse(read('package.json'));
    const { dependencies, devDependencies, engines } = JSON.parse(read(folder, 'package.json'));
    const declared = { ...dependencies, ...devDependencies };
    expect({ ...ours.dependencies, ...ours.devDependencies }).toMatchObject(declared);
    expect(engines).toEqual(ours.engines);

    const files = ['vite.config.ts', ...sources.map((file) => `src/${file}`)];
    const text = files.map((file) => read(folder, file)).join('');
    const imported = new Set(text.match(/(?<=(from |import |import\()')[^']+/g));
    const packages = [...imported].filter((path) => !sources.includes(path.replace('./', '')));
    expect([...packages, 'typescript'].sort()).toEqual(Object.keys(declared).sort());
  });

  test("passes its type check and its tests, as downloaded and after the README's recipes", () => {
    const project = unzipInto(scratchFolder(), zipTemplate(zipName));
    linkDependencies(project);
    const readme = read(project, 'README.md');
    // This test makes several edited copies of the template's code. Put them all in subfolders of
    // src/. Each tool, such as the compiler, then needs to run only once to check all the copies.
    const variants = { kind: [RECIPES[0]], ability: [RECIPES[1]], both: RECIPES };
    for (const [variant, headings] of Object.entries(variants)) {
      const src = join(project, 'src', variant);
      cpSync(join(folder, 'src'), src, { recursive: true });
      for (const heading of headings) followRecipe(readme, heading, src);
    }
    const run = (command) => spawnSync(command, { cwd: project, shell: true, encoding: 'utf8' });
    const types = run('node node_modules/typescript/bin/tsc');
    expect([types.stdout, types.status]).toEqual(['', 0]);

    const tests = run('npm test -s -- --reporter=json --maxWorkers=1 --no-isolate');
    expect(tests.status, tests.stdout + tests.stderr).toBe(0);
    const passed = JSON.parse(tests.stdout).testResults.flatMap((file) =>
      file.assertionResults.filter(({ status }) => status === 'passed').map(({ title }) => title),
    );
    const timesPassed = (word) => passed.filter((title) => title.includes(word)).length;
    expect(['the first tick', 'a comet arrives', 'dashes'].map(timesPassed)).toEqual([4, 2, 2]);
  });

  test('is zipped whole, without the files that installing and building create', () => {
    const copy = scratchFolder();
    cpSync(folder, copy, { recursive: true, filter: (path) => !path.includes('node_modules') });
    for (const path of ['node_modules/a/index.js', 'dist/index.html', 'package-lock.json']) {
      mkdirSync(dirname(join(copy, path)), { recursive: true });
      writeFileSync(join(copy, path), '');
    }
    const expected = [
      ...['.gitignore', 'LICENSE', 'README.md', 'index.html', 'package.json', 'tsconfig.json'],
      ...['vite.config.ts', ...sources.map((file) => `src/${file}`)],
    ].map((path) => `twin-rocks-${name}-template/${path}`);
    expect(Object.keys(unzipSync(zipTemplate(zipName, copy))).sort()).toEqual(expected.sort());
  });
});

test('the templates have the same file names, and the same text where the design plays no part', () => {
  expect(readdirSync('templates/ecs/src')).toEqual(readdirSync('templates/records/src'));
  const sources = ['input', 'maths', 'settings', 'shapes'].map((name) => `src/${name}.ts`);
  for (const path of [...sources, 'index.html', 'tsconfig.json', 'vite.config.ts', 'LICENSE'])
    expect(read('templates/ecs', path), path).toBe(read('templates/records', path));
});

test('the templates play the same game when they get the same keys and random numbers', () => {
  // Make Math.random return one value for the whole of each tick. The records and ECS templates
  // then get the same numbers, even if they update their entities in different orders. They could
  // still differ if a bullet touched two rocks at once, because each template might choose a
  // different rock. That does not happen in this test.
  const random = vi.spyOn(Math, 'random');
  onTestFinished(() => random.mockRestore());
  let records = newRecordsWorld();
  const ecs = newEcsWorld();
  const { Location } = ecs.components;
  for (let tick = 0; tick < 5980; tick++) {
    random.mockReturnValue((tick * 0.618 + 0.3) % 1);
    const input = { fire: true, left: tick % 200 < 130, thrust: tick % 300 < 20 };
    records = stepRecords(records, input);
    stepEcs(ecs, input);
    const { player, rocks, bullets, sparks, score, lives, wave } = records;
    const things = [player ?? [], rocks, bullets, sparks].flat();
    const inRecords = things.map(({ entity }) => `${entity.location.x} ${entity.location.y}`);
    const inEcs = query(ecs, [Location]).map((eid) => `${Location.x[eid]} ${Location.y[eid]}`);
    expect([ecs.score, ecs.lives, ecs.wave, inEcs.sort()].join(), `tick ${tick}`).toBe(
      [score, lives, wave, inRecords.sort()].join(),
    );
  }
  expect(records.lives).toBeLessThan(3);
  expect(records.wave).toBeGreaterThan(1);
});

test('the development server serves both zips', async () => {
  const server = await createServer({
    configFile: false,
    root: scratchFolder(),
    plugins: [templateZips()],
    server: { host: '127.0.0.1', port: 0, watch: null, ws: false },
  });
  onTestFinished(() => server.close());
  await server.listen();
  for (const name of TEMPLATE_ZIPS) {
    const response = await fetch(server.resolvedUrls.local[0] + name);
    expect(response.headers.get('Content-Type')).toBe('application/zip');
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(zipTemplate(name));
  }
});
