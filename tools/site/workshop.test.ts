import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { patched, writePatch } from '../../game/workshop/storage/patch.ts';
import { cloneInto } from '../../tests/support/clone.ts';
import { scratchFolder } from '../../tests/support/commands.ts';
import { project } from './workshop.ts';

test('a downloaded patch includes the starter files, and the site still builds after it is applied', () => {
  const { tasks, sources } = project();
  const { starters, solution } = tasks.find(({ id }) => id === 'push');
  expect(Object.keys(starters)).toContain('ecs/steps/push.ts');

  const folder = scratchFolder();
  const clone = cloneInto(folder);
  const files = { ...sources, ...starters, ...patched(sources, solution) };
  writeFileSync(join(folder, 'push.patch'), writePatch(sources, files));
  clone.apply(join(folder, 'push.patch'));

  const script = `import { project } from './tools/site/workshop.ts';
    const { tasks, sources } = project();
    const start = { ...sources, ...tasks.find(({ id }) => id === 'push').starters };
    process.stdout.write(start['ecs/steps/push.ts']);`;
  const flags = ['--import=tsx', '--input-type=module', '--eval', script];
  expect(execFileSync(process.execPath, flags, { cwd: folder, encoding: 'utf8' })).toBe(
    files['ecs/steps/push.ts'],
  );
});
