// Installs the dependencies if they are missing, out of date or only partly installed. This file is
// plain JavaScript, because it runs before any TypeScript compiler has been installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function stop(reason) {
  console.error(reason);
  process.exit(1);
}

// On a Node version that Vite does not support, npm silently skips a binary that Vite needs.
const [major, minor] = process.versions.node.split('.').map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)))
  stop(`Twin Rocks needs Node 20.19+ (in 20) or 22.12 and later, and this is ${process.version}.`);

// Vite treats file paths as URLs, where # and ? have special meanings.
const [special] = /[#?]/.exec(process.cwd()) ?? [];
if (special)
  stop(
    `Vite cannot build in a folder whose path contains "${special}", so please move the project or rename that folder: ${process.cwd()}`,
  );

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const ownLibc = () => (process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl');

/** An `optional` package holds machine code, and is needed only on its own kind of machine. */
function isNeeded({ optional, os, cpu, libc }) {
  if (!optional) return true;
  const fits = os?.includes(process.platform) && cpu?.includes(process.arch);
  return fits && (!libc || libc.includes(ownLibc()));
}

function versionIn(folder) {
  try {
    return read(`${folder}/package.json`).version;
  } catch {
    return null;
  }
}

function missing() {
  return Object.entries(read('package-lock.json').packages)
    .filter(([folder, entry]) => folder && isNeeded(entry) && versionIn(folder) !== entry.version)
    .map(([folder]) => folder);
}

/** Returns true if pnpm or Yarn has installed the right version of every direct dependency. */
function isInstalledWithoutNpm() {
  const markers = ['.modules.yaml', '.yarn-integrity', '.yarn-state.yml'];
  const { dependencies, devDependencies } = read('package.json');
  const direct = Object.keys({ ...dependencies, ...devDependencies });
  const absent = missing();
  return (
    markers.some((name) => existsSync(`node_modules/${name}`)) &&
    direct.every((name) => !absent.includes(`node_modules/${name}`))
  );
}

// npm writes .package-lock.json last, so that file shows whether the install finished.
const isInstalledByNpm = existsSync('node_modules/.package-lock.json') && missing().length === 0;
if (!isInstalledByNpm && !isInstalledWithoutNpm()) {
  console.error('Installing dependencies…');
  // Set the log level, because otherwise `npm run -s` would hide this command's messages too. Send
  // the messages to standard error, so that `npm run -s bench -- --json` prints only JSON.
  const command = 'npm ci --include=dev --include=optional --ignore-scripts --loglevel=warn';
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0)
    stop('The install failed, for the reason above. Run the same command to try again.');
  const absent = missing();
  if (absent.length > 0)
    stop(`npm could not fetch ${absent.join(', ')}. Run the same command to try again.`);
}
