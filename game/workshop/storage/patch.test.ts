import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../tests/support/commands.ts';
import { editsIn, patched, writePatch } from './patch.ts';

test('git applies our patch exactly, including empty files and lines that look like patch syntax', () => {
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

test('the error for a solution that does not fit names the file', () => {
  const patch = writePatch({ 'ecs/a.ts': 'a\n' }, { 'ecs/a.ts': 'b\n', 'ecs/b.ts': 'b\n' });
  expect(patched({ 'ecs/a.ts': 'a\n' }, patch)).toEqual({ 'ecs/a.ts': 'b\n', 'ecs/b.ts': 'b\n' });
  expect(() => patched({ 'ecs/a.ts': 'c\n' }, patch)).toThrow('ecs/a.ts');
  expect(() => patched({ 'ecs/a.ts': 'a\n', 'ecs/b.ts': 'b\n' }, patch)).toThrow('ecs/b.ts');
});

test('a hunk whose lines have moved is applied only if it matches in exactly one place', () => {
  const block = 'a\nb\nc\nd\ne\nf\n';
  const patch = writePatch({ 'ecs/a.ts': block }, { 'ecs/a.ts': block.replace('d', 'new\nd') });
  expect(editsIn(patch, { 'ecs/a.ts': `top\n${block}` })['ecs/a.ts'].text).toMatch(
    /^top\n.*c\nnew\nd/s,
  );
  expect(() => editsIn(patch, { 'ecs/a.ts': `top\n${block}${block}` })).toThrow('does not fit');
});

const lines = (name) => Array.from({ length: 20 }, (_, at) => `${name} line ${at}\n`).join('');
const SOURCES = { 'ecs/a.ts': lines('a'), 'records/b.ts': lines('b') };

/** Creates a git repository whose first commit holds SOURCES, inside `folder`. */
function repository(folder = '') {
  const root = scratchFolder();
  const env = { ...process.env, GIT_CONFIG_GLOBAL: join(root, 'none'), GIT_CONFIG_NOSYSTEM: '1' };
  const git = (command) =>
    execFileSync('git', `-c user.name=a -c user.email=a@example.com ${command}`.split(' '), {
      cwd: root,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  function commit(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, folder, path)), { recursive: true });
      writeFileSync(join(root, folder, path), text);
    }
    git('add -A');
    git('commit --allow-empty -m work');
  }
  git('init');
  commit(SOURCES);
  return { root, git, commit };
}

test.each([
  ['diff --cached'],
  ['-c diff.mnemonicPrefix=true diff --cached'],
  ['diff --cached --no-prefix'],
  ['diff --cached --src-prefix=old/copy/ --dst-prefix=new/copy/'],
  ['diff --cached --src-prefix=old- --dst-prefix=new-'],
  ['diff --cached -C --stat -p -U0'],
  ['diff --cached', 'my-game'],
])('a patch from "git %s" opens (%#)', (command, folder) => {
  const { git, commit } = repository(folder);
  const files = {
    'ecs/a.ts': `${lines('a')}more\n`,
    'ecs/copy.ts': lines('a'),
    'ecs/edited-copy.ts': `first\n${lines('a')}`,
    'ecs/empty.ts': '',
    'shared/maths/new.ts': 'new\n',
  };
  commit(files);
  git('reset --soft HEAD~');
  expect(git(command).includes('copy from')).toBe(command.includes('-C'));
  expect(patched(SOURCES, git(command))).toEqual(files);
});

test('the commits from git format-patch are applied in order', () => {
  const { git, commit } = repository();
  commit({ 'ecs/a.ts': `one\n${lines('a')}`, 'ecs/new.ts': lines('new'), 'ecs/gone.ts': 'x\n' });
  git('mv ecs/new.ts ecs/renamed.ts');
  git('rm ecs/gone.ts');
  commit({ 'ecs/a.ts': `one\ntwo\n${lines('a')}` });
  commit({ 'ecs/renamed.ts': `${lines('new')}three\n` });
  for (const options of ['', ' --cover-letter --no-renames --no-signature']) {
    expect(editsIn(git(`format-patch -3 --stdout${options}`), SOURCES)).toEqual({
      'ecs/a.ts': { base: lines('a'), text: `one\ntwo\n${lines('a')}` },
      'ecs/renamed.ts': { base: null, text: `${lines('new')}three\n` },
    });
  }
});

test('a change of file mode is ignored, and a patch with nothing else says so', () => {
  const { root, git } = repository();
  git('config core.fileMode false');
  git('update-index --chmod=+x ecs/a.ts');
  const diff = () => git('-c diff.mnemonicPrefix=true diff HEAD');
  expect(() => editsIn(diff(), SOURCES)).toThrow('does not change the text of any file');
  writeFileSync(join(root, 'records/b.ts'), 'new\n');
  expect(diff()).toContain('new mode');
  expect(patched(SOURCES, diff())).toEqual({ 'records/b.ts': 'new\n' });
});

test('a patch that the workshop cannot use is refused with the real cause', () => {
  const { git, commit } = repository();
  const open = () => editsIn(git('-c diff.noprefix=true show -M'), SOURCES);
  git('mv ecs/a.ts ecs/c.ts');
  commit({});
  expect(open).toThrow('deletes or renames ecs/a.ts');
  commit({ 'ecs/binary.ts': '\0' });
  expect(open).toThrow('ecs/binary.ts, but the changes to it are missing');
  commit({ 'ecs/c.ts': 'new\n' });
  expect(open).toThrow('ecs/c.ts, which the workshop does not have');
});
