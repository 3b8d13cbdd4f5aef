/** Tests the three templates. tests/browser/templates.spec.ts builds and plays them. */
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addEntity, createEntityIndex, createWorld, query, withVersioning } from 'bitecs';
import { unzipSync } from 'fflate';
import { createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { step as stepEcs } from '../templates/ecs/src/rules.ts';
import { newWorld as newEcsWorld } from '../templates/ecs/src/world.ts';
import { newBullet, newPlayer, newRock } from '../templates/records/src/kinds.ts';
import { step as stepRecords } from '../templates/records/src/rules.ts';
import { ROCK_SIZES } from '../templates/records/src/settings.ts';
import { newWorld as newRecordsWorld } from '../templates/records/src/world.ts';
import { DESIGNS, readTemplate } from '../tools/site/template-files.ts';
import { TEMPLATE_ZIPS, templateZips, ZIPS, zipTemplate } from '../tools/site/templates.ts';
import { scratchFolder } from './support/commands.ts';
import {
  linkDependencies,
  loadGame,
  passedTests,
  typeErrors,
  unzipInto,
} from './support/templates.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');

/**
 * Carries out a README's walk-through. Each numbered instruction names a file
 * in src/. A `diff` code block is applied to that file as an edit. A `ts` code block is added to
 * the end of the file.
 */
function followWalkThrough(readme, src) {
  const section = readme.split(/^## /m).find((text) => text.startsWith('Add a kind of entity'));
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

describe.each(DESIGNS)('the %s template', (name) => {
  const folder = `templates/${name}`;
  const zipName = `twin-rocks-${name}-template.zip`;
  const sources = readdirSync(join(folder, 'src'));

  test('has at most 500 lines of source, including comments and blank lines', () => {
    const code = sources.filter((file) => !file.endsWith('.test.ts'));
    const text = code.map((file) => read(folder, 'src', file)).join('');
    expect(text.match(/\n/g).length).toBeLessThanOrEqual(500);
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

  test("compiles and passes its tests, as downloaded and after the README's walk-through", async () => {
    const project = unzipInto(scratchFolder(), zipTemplate(zipName));
    linkDependencies(project);
    // The edited copy is inside src/, so that one run of each tool checks both copies.
    const edited = join(project, 'src/comet');
    cpSync(join(folder, 'src'), edited, { recursive: true });
    followWalkThrough(read(project, 'README.md'), edited);
    const viteImports =
      "import ship from './ship.png';\nconsole.log(ship, import.meta.env.BASE_URL);";
    writeFileSync(join(project, 'src/assets.ts'), viteImports);
    expect(typeErrors(project)).toBe('');
    expect(
      passedTests(project).filter(({ title }) => title.includes('the first tick')),
    ).toHaveLength(2);

    const game = await loadGame(name, edited);
    const comets = () => game.entities().filter(({ shape }) => shape === 'comet');
    game.step({});
    const [arrived] = comets();
    for (let tick = 1; tick < 600; tick++) game.step({});
    expect(comets()).toHaveLength(1);
    expect(comets()[0].x).not.toBe(arrived.x);
    game.step({});
    expect(comets()).toEqual([]);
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
    ].sort();
    expect([...readTemplate(copy).keys()].sort()).toEqual(expected);
    expect(Object.keys(unzipSync(zipTemplate(zipName))).sort()).toEqual(
      expected.map((path) => `twin-rocks-${name}-template/${path}`),
    );
  });
});

test.each(['ecs', 'plain-objects'])(
  '%s differs from records only where the design matters',
  (name) => {
    const [ours, theirs] = [`templates/${name}`, 'templates/records'];
    expect(readdirSync(`${ours}/src`)).toEqual(readdirSync(`${theirs}/src`));
    const sources = ['input', 'maths', 'page', 'settings', 'shapes'].map(
      (file) => `src/${file}.ts`,
    );
    for (const path of [...sources, 'index.html', 'tsconfig.json', 'vite.config.ts', 'LICENSE'])
      expect(read(ours, path), path).toBe(read(theirs, path));

    const scripts = (folder) => JSON.parse(read(folder, 'package.json')).scripts;
    expect(scripts(ours)).toEqual(scripts(theirs));
    // The last test of records is of purity, which the other designs do not offer.
    const titles = (folder) => read(folder, 'src/rules.test.ts').match(/^test\(.*/gm);
    expect(titles(ours)).toEqual(titles(theirs).slice(0, -1));
  },
);

test('the templates play the same game from the same seed and keys', async () => {
  const games = await Promise.all(DESIGNS.map((name) => loadGame(name, `templates/${name}/src`)));
  // The designs may choose different rocks when a bullet touches two. With this seed, none does.
  for (let tick = 0; tick < 3000; tick++) {
    const input = { fire: tick % 50 === 0, left: tick % 200 < 130, thrust: tick % 300 < 20 };
    for (const game of games) game.step(input);
    const [records, ...others] = games.map((game) => game.describe());
    expect(others, `tick ${tick}`).toEqual([records, records]);
  }
  expect(games[0].world.lives).toBeLessThan(3);
  expect(games[0].world.score).toBeGreaterThan(200);
});

test('a wave starts away from the ship, even across an edge of the field', () => {
  for (let seed = 0; seed < 60; seed++) {
    const location = { x: [-10, 640, 1290][seed % 3], y: seed % 2 ? 5 : 715 };
    const player = { ...newPlayer(), shieldTicks: 0 };
    let world = newRecordsWorld(seed * 7919);
    world = { ...world, wave: 9, player: { ...player, entity: { ...player.entity, location } } };
    for (let tick = 0; tick < 120; tick++) world = stepRecords(world, {});
    expect(world.lives, `seed ${seed}`).toBe(3);
  }
});

test("a bullet hits a small rock's centre at the highest speed that the settings allow", () => {
  const velocity = { x: 2 * ROCK_SIZES[0].radius, y: 0 };
  for (let gap = 40; gap < 160; gap++) {
    const rock = newRock({ state: gap * 7919 }, { x: 300, y: 100 }, 0);
    const bullet = newBullet({ x: 300 - gap, y: 100 }, 0);
    let world = {
      ...newRecordsWorld(1),
      rocks: [{ ...rock, entity: { ...rock.entity, velocity: { x: -3, y: 0 } } }],
      bullets: [{ ...bullet, entity: { ...bullet.entity, velocity } }],
    };
    for (let tick = 0; tick < 6; tick++) world = stepRecords(world, {});
    expect(world.score, `gap ${gap}`).toBe(ROCK_SIZES[0].points);
  }
});

test('the records template does not compile if a line of its walk-through is forgotten', () => {
  const project = unzipInto(scratchFolder(), zipTemplate(TEMPLATE_ZIPS[0]));
  linkDependencies(project);
  const lines = {
    'world.ts': [
      'Comet, ',
      '  readonly comets: readonly Comet[];',
      '  comets: Comet,',
      ', comets: []',
    ],
    'kinds.ts': ["  lifetime: field('lifetime'),\n  shape: SHAPES.comet,"],
  };
  const mistakes = Object.entries(lines).flatMap(([file, texts]) =>
    texts.map((text) => [file, text]),
  );
  for (const [i, [file, forgotten]] of mistakes.entries()) {
    const src = join(project, `src/mistake-${i}`);
    cpSync('templates/records/src', src, { recursive: true });
    followWalkThrough(read(project, 'README.md'), src);
    const kept = file === 'kinds.ts' ? '  shape: SHAPES.comet,' : '';
    writeFileSync(join(src, file), read(src, file).replace(forgotten, kept));
  }
  const errors = typeErrors(project);
  for (const i of mistakes.keys()) expect(errors).toContain(`mistake-${i}/`);
});

describe("the ECS template's README is right that", () => {
  test('any entity with a Gun shoots', () => {
    const world = newEcsWorld(1);
    const { Location, Gun, Firing, Bullet } = world.components;
    const eid = addEntity(world, Location, Gun, Firing);
    Location.x[eid] = Location.y[eid] = Location.angle[eid] = 300;
    Gun.reloadTicks[eid] = 5;
    for (let tick = 0; tick < 11; tick++) stepEcs(world, {});
    expect(query(world, [Bullet])).toHaveLength(3);
  });

  test('withVersioning crashes the game', () => {
    const world = createWorld({ ...newEcsWorld(1) }, createEntityIndex(withVersioning()));
    expect(() => {
      for (let tick = 0; tick < 2000; tick++) stepEcs(world, { fire: 'held', left: 'held' });
    }).toThrow(/Cannot add component - entity \d+ does not exist/);
  });
});

test('the development server serves every zip', async () => {
  const server = await createServer({
    configFile: false,
    root: scratchFolder(),
    plugins: [templateZips()],
    server: { host: '127.0.0.1', port: 0, watch: null, ws: false },
  });
  onTestFinished(() => server.close());
  await server.listen();
  for (const name of ZIPS) {
    const response = await fetch(server.resolvedUrls.local[0] + name);
    expect(response.headers.get('Content-Type')).toBe('application/zip');
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(zipTemplate(name));
  }
});
