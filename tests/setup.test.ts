/** Tests tools/setup.js with the real npm, in a temporary project that has one small dependency. */
import { execSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/commands.ts';

const manifest = (folder) => JSON.parse(readFileSync(`${folder}/package.json`));
const env = { ...process.env, npm_config_offline: 'true', npm_config_audit: 'false' };

/**
 * Creates a project with one dependency, and installs it. Like Vite's binary package, the
 * dependency is only for this operating system and processor.
 */
function project(section) {
  const folder = scratchFolder();
  const write = (path, value) => writeFileSync(join(folder, path), JSON.stringify(value));
  const binding = {
    name: 'binding',
    version: '1.0.0',
    os: [process.platform],
    cpu: [process.arch],
  };
  mkdirSync(join(folder, 'package'));
  write('package/package.json', binding);
  execSync('tar -czf binding.tgz package', { cwd: folder });
  write('package.json', { type: 'module', [section]: { binding: 'file:binding.tgz' } });
  for (const path of ['.npmrc', 'tools/setup.js']) cpSync(path, join(folder, path));
  execSync('npm install', { cwd: folder, env: { ...env, NODE_ENV: 'production' } });
  return folder;
}

const setUp = (cwd, ...flags) =>
  spawnSync(process.execPath, [...flags, 'tools/setup.js'], {
    cwd,
    encoding: 'utf8',
    env: { ...env, npm_config_loglevel: 'silent' },
  });

test('setup accepts the same Node versions as Vite', () => {
  expect(manifest('.').engines).toEqual(manifest('node_modules/vite').engines);
  const folder = project('dependencies');
  const statusOn = (value) => {
    const pretend = `Object.defineProperty(process.versions, 'node', { value: '${value}' })`;
    return setUp(folder, '--import', `data:text/javascript,${pretend}`).status;
  };
  expect(['20.18.3', '21.7.3', '22.11.0'].map(statusOn)).toEqual([1, 1, 1]);
  expect(['20.19.0', '22.12.0', '24.0.0'].map(statusOn)).toEqual([0, 0, 0]);
});

test('an incomplete install is repaired, and a complete one is left alone', () => {
  const folder = project('optionalDependencies');
  for (const part of ['binding', '.package-lock.json']) {
    expect(setUp(folder)).toMatchObject({ status: 0, stderr: '' });
    rmSync(join(folder, 'node_modules', part), { recursive: true });
    expect([setUp(folder).status, existsSync(join(folder, 'node_modules', part))]).toEqual([
      0,
      true,
    ]);
  }
});

test("the tools install under NODE_ENV=production, and a failure shows npm's reason", () => {
  const folder = project('devDependencies');
  expect(existsSync(join(folder, 'node_modules/binding'))).toBe(true);
  rmSync(join(folder, 'node_modules'), { recursive: true });
  const unlocked = { type: 'module', dependencies: { other: 'file:gone.tgz' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(unlocked));
  expect(setUp(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('gone.tgz') });
});

test("pnpm's or Yarn's install is left alone, unless a dependency is missing from it", () => {
  const folder = project('dependencies');
  let marker = join(folder, 'node_modules/.package-lock.json');
  for (const name of ['.modules.yaml', '.yarn-integrity', '.yarn-state.yml']) {
    renameSync(marker, join(folder, 'node_modules', name));
    marker = join(folder, 'node_modules', name);
    expect(setUp(folder)).toMatchObject({ status: 0, stderr: '' });
  }
  rmSync(join(folder, 'node_modules/binding'), { recursive: true });
  expect(setUp(folder).stderr).toContain('Installing dependencies');
});

test("the docs' git install works, also with npm 12's default of refusing git dependencies", () => {
  const [source, cwd] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(source, 'package.json'), '{ "name": "twin-rocks", "version": "1.0.0" }');
  const commit = 'git -c user.name=test -c user.email=test@example.com commit -m first';
  execSync(`git init -q && git add . && ${commit}`, { cwd: source });
  writeFileSync(join(source, 'defaults'), 'allow-git=none');
  writeFileSync(join(cwd, 'package.json'), '{}');
  const [, commands] = /```sh\n([^`]*git\+file[^`]*)```/.exec(readFileSync('docs/api.md', 'utf8'));
  execSync(`${commands.replace('/path/to/twin-rocks', source)}npm ci`, {
    cwd,
    env: { ...env, npm_config_userconfig: join(source, 'defaults') },
  });
  expect(manifest(join(cwd, 'node_modules/twin-rocks')).version).toBe('1.0.0');
});

test.each(['#', '?'])(
  'in a folder with %s in its name, one sentence names the character',
  (sign) => {
    const folder = join(scratchFolder(), `C${sign}`);
    cpSync('tools/setup.js', join(folder, 'tools/setup.js'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    const { status, stderr } = setUp(folder);
    expect([status, stderr.trim().split('\n')]).toEqual([
      1,
      [expect.stringContaining(`"${sign}"`)],
    ]);
  },
);
