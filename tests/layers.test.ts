import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/commands.ts';

/**
 * Creates a file that imports `target`, and runs the linter (Biome) on it. The file is in a
 * temporary folder, together with a small file for each path in `others`.
 */
function linted(file, target, ...others) {
  const folder = scratchFolder();
  for (const name of ['biome.json', '.gitignore']) cpSync(name, join(folder, name));
  for (const path of [file, ...others]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const text = path === file ? `export { a } from '${target}';` : 'export const a = 1;';
    writeFileSync(join(folder, path), `${text}\n`);
  }
  const options = { cwd: folder, encoding: 'utf8' };
  return spawnSync(resolve('node_modules/.bin/biome'), ['lint', file], options);
}

test.each([
  ['records/steps/a.ts', '../../ecs/world.ts', 1],
  ['ecs/a.ts', '../records/lens.ts', 1],
  ['shared/render/a.ts', '../../game/index.ts', 1],
  ['assets/a.ts', '../shared/state.ts', 1],
  ['records/a.ts', 'bitecs', 1],
  ['game/a.ts', 'pixi.js', 1],
  ['game/workshop/view/a.ts', '../../play/app.ts', 1],
  ['game/workshop/runner/a.ts', '../../learn/main.ts', 1],
  ['game/play/view/a.ts', '../../benchmark-page/main.ts', 1],
  ['game/learn/a.ts', '../workshop/work.ts', 1],
  ['game/benchmark-page/a.ts', '../play/app.ts', 1],
  ['game/benchmark/harness/a.ts', '../../benchmark-page/main.ts', 1],
  ['game/benchmark/harness/a.ts', '../../cli/main.ts', 1],
  ['game/site/a.ts', '../benchmark/catalogue.ts', 1],
  ['game/a.ts', './site/dom.ts', 1],
  ['game/compare/a.ts', '../site/dom.ts', 1],
  ['game/replay/a.ts', '../../plain-objects/game.ts', 1],
  ['game/cli/a.ts', '../play/main.ts', 1],
  ['game/cli/a.ts', '../benchmark-page/main.ts', 1],
  ['game/cli/a.ts', '../site/dom.ts', 1],
  ['game/play/a.ts', '../../tools/chromium.ts', 1],
  ['shared/a.ts', '../tools/chromium.ts', 1],
  ['shared/a.ts', 'pixi.js', 1],
  ['plain-objects/a.ts', '../records/lens.ts', 1],
  ['records/a.ts', '../plain-objects/game.ts', 1],
  ['game/cli/a.ts', '../benchmark/catalogue.ts', 0],
  ['game/play/a.ts', '../benchmark/catalogue.ts', 0],
  ['shared/render/a.ts', 'pixi.js', 0],
  ['ecs/a.ts', 'bitecs', 0],
  ['game/site/a.ts', '../play/app.ts', 1],
  ['game/play/a.ts', '../site/clock.ts', 0],
  ['ecs/a.ts', '../shared/state.ts', 0],
])('the linter on %s importing %s exits with %d', (file, target, status) => {
  const lint = linted(file, target);
  expect([lint.status, lint.stderr.includes('noRestrictedImports')]).toEqual([
    status,
    status === 1,
  ]);
});

test.each(['./b', './b.js', '../shared'])(
  'the linter says that an import of %s needs .ts',
  (target) => {
    const lint = linted('ecs/a.ts', target, 'ecs/b.ts', 'shared/index.ts');
    expect([lint.status, lint.stderr]).toEqual([1, expect.stringMatching(/extension.*\.ts/s)]);
  },
);
