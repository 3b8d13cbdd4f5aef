import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/commands.ts';

test.each([
  ['records/steps/a.ts', '../../ecs/world.ts', 1],
  ['ecs/a.ts', '../records/lens.ts', 1],
  ['shared/render/a.ts', '../../game/index.ts', 1],
  ['assets/a.ts', '../shared/state.ts', 1],
  ['records/a.ts', 'bitecs', 1],
  ['game/a.ts', 'pixi.js', 1],
  ['game/workshop/view/a.ts', '../../play/app.ts', 1],
  ['game/workshop/runner/a.ts', '../../learn/main.ts', 1],
  ['game/play/race/a.ts', '../../bench/harness.ts', 1],
  ['game/learn/a.ts', '../workshop/work.ts', 1],
  ['game/bench/page/a.ts', '../../play/app.ts', 1],
  ['game/site/a.ts', '../play/app.ts', 1],
  ['game/play/a.ts', '../site/clock.ts', 0],
  ['ecs/a.ts', '../shared/state.ts', 0],
])('the linter on %s importing %s exits with %d', (file, target, status) => {
  const folder = scratchFolder();
  for (const name of ['biome.json', '.gitignore']) cpSync(name, join(folder, name));
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), `export { a } from '${target}';\n`);
  const lint = spawnSync(resolve('node_modules/.bin/biome'), ['lint', file], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([lint.status, lint.stderr.includes('noRestrictedImports')]).toEqual([
    status,
    status === 1,
  ]);
});
