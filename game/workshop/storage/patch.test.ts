import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../tests/support/commands.ts';
import { editsIn, patched, writePatch } from './patch.ts';

test('git applies a patch of awkward edits exactly', () => {
  const sources = { 'ecs/a.ts': 'a\n\nb\n', 'ecs/b.ts': 'b\n', 'ecs/c.ts': 'c\n', 'ecs/d.ts': '' };
  const files = {
    ...sources,
    'ecs/a.ts': '-- a\n\nb\n++ with no end of line 🚀',
    'ecs/b.ts': '',
    'ecs/empty.ts': '',
    'ecs/new/folder.ts': 'diff --git a/x b/x \n\n',
  };
  const clone = scratchFolder();
  mkdirSync(join(clone, 'ecs'));
  for (const [path, text] of Object.entries(sources)) writeFileSync(join(clone, path), text);
  execFileSync('git', ['apply'], { cwd: clone, input: writePatch(sources, files), stdio: 'pipe' });
  for (const [path, text] of Object.entries(files))
    expect(readFileSync(join(clone, path), 'utf8')).toBe(text);
});

test('a solution that does not fit names the file', () => {
  const patch = writePatch({ 'ecs/a.ts': 'a\n' }, { 'ecs/a.ts': 'b\n', 'ecs/b.ts': 'b\n' });
  expect(patched({ 'ecs/a.ts': 'a\n' }, patch)).toEqual({ 'ecs/a.ts': 'b\n', 'ecs/b.ts': 'b\n' });
  expect(() => patched({ 'ecs/a.ts': 'c\n' }, patch)).toThrow('ecs/a.ts');
  expect(() => patched({ 'ecs/a.ts': 'a\n', 'ecs/b.ts': 'b\n' }, patch)).toThrow('ecs/b.ts');
});

test('a hunk that has moved is placed only where there is no doubt', () => {
  const block = 'a\nb\nc\nd\ne\nf\n';
  const patch = writePatch({ 'ecs/a.ts': block }, { 'ecs/a.ts': block.replace('d', 'new\nd') });
  expect(editsIn(patch, { 'ecs/a.ts': `top\n${block}` })['ecs/a.ts'].text).toMatch(
    /^top\n.*c\nnew\nd/s,
  );
  expect(() => editsIn(patch, { 'ecs/a.ts': `top\n${block}${block}` })).toThrow('does not fit');
});
