/** Applies the patches in templates/features/ to each template, and checks every stage. */
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DESIGNS, FEATURES, templateFiles } from '../tools/site/template-files.ts';
import { linkDependencies, loadGame, passedTests, typeErrors } from './support/templates.ts';

const folder = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Every stage is inside one project's src/, so that one run of each tool checks them all. */
const project = join(folder, 'stages');
const stage = (design, feature) => join(project, 'src', design, feature);

beforeAll(() => {
  // The ECS template has the dependencies of all three.
  for (const file of ['package.json', 'tsconfig.json'])
    cpSync(join('templates/ecs', file), join(project, file));
  linkDependencies(project);
  for (const design of DESIGNS) {
    for (const [index, feature] of FEATURES.entries()) {
      mkdirSync(stage(design, feature), { recursive: true });
      for (const [path, bytes] of templateFiles(design, index + 1)) {
        if (/^(src\/|index\.html)/.test(path))
          writeFileSync(join(stage(design, feature), path.replace('src/', '')), bytes);
      }
    }
  }
});

test('each template compiles after each patch', () => {
  expect(typeErrors(project)).toBe('');
});

test('each template passes its tests after each patch, and each patch adds tests', () => {
  const passed = passedTests(project);
  for (const design of DESIGNS) {
    const counts = FEATURES.map(
      (feature) => passed.filter(({ file }) => file.includes(`/${design}/${feature}/`)).length,
    );
    expect(
      counts.filter((count, i) => count > (counts[i - 1] ?? 9)),
      design,
    ).toHaveLength(5);
  }
});

test('the patched code is formatted like the rest of the project', () => {
  for (const file of ['biome.json', '.gitignore']) cpSync(file, join(project, file));
  const biome = spawnSync(
    resolve('node_modules/.bin/biome'),
    ['ci', '--error-on-warnings', 'src'],
    { cwd: project, encoding: 'utf8' },
  );
  expect(biome.status, biome.stderr).toBe(0);
});

test.each(FEATURES)('%s has the same tests, settings and page in all three designs', (feature) => {
  const isShared =
    /^(?!rules)\w+\.test\.ts$|^(index|input|maths|page|settings|shapes|sprite|test-stage)\./;
  const [records, ...others] = DESIGNS.map((design) =>
    readdirSync(stage(design, feature))
      .filter((file) => isShared.test(file))
      .map((file) => [file, readFileSync(join(stage(design, feature), file), 'utf8')]),
  );
  expect(records.map(([file]) => file)).toContain(`${feature}.test.ts`);
  expect(others).toEqual([records, records]);
});

test('the finished games play the same game from the same seed and keys', async () => {
  const games = await Promise.all(
    DESIGNS.map((design) => loadGame(design, stage(design, FEATURES.at(-1)))),
  );
  for (const game of games) game.world.lives = 99;
  // The designs may handle two hits of one tick in different orders. With these keys, none do.
  const pressed = (tick, period) => (tick % period === period - 1 ? 'pressed' : undefined);
  for (let tick = 0; tick < 3000; tick++) {
    const input = {
      left: tick % 200 < 130,
      fire: pressed(tick, 50),
      missile: pressed(tick, 37),
      slow: pressed(tick, 400),
    };
    for (const game of games) game.step(input);
    const [records, ...others] = games.map((game) => game.describe());
    expect(others, `tick ${tick}`).toEqual([records, records]);
  }
  expect(games[0].world.wave).toBeGreaterThan(1);
});
