// Installs the dependencies if they are missing or out of date. It is plain JavaScript because it
// runs before there is anything to compile TypeScript with.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Twin Rocks needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isCurrent = ([folder, { version, optional }]) => {
  if (folder === '' || optional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && read(manifest).version === version;
};

if (!Object.entries(read('package-lock.json').packages).every(isCurrent)) {
  console.error('Installing dependencies…');
  // Its chatter goes to stderr, so that `npm run -s bench -- --json` stays JSON.
  const options = { shell: true, stdio: ['ignore', 2, 2] };
  process.exit(spawnSync('npm ci --include=dev --ignore-scripts', options).status ?? 1);
}
