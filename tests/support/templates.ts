import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unzipSync } from 'fflate';

/** Unpacks a template's zip into `folder`, and returns the path of the template's own folder. */
export function unzipInto(folder, zip) {
  const files = Object.entries(unzipSync(zip));
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return join(folder, files[0][0].split('/')[0]);
}

/**
 * Gives a template project its dependencies without `npm install`, which is slow and needs a
 * network. Each package in the template's package.json becomes a symbolic link into our own
 * node_modules. Importing any other package fails, as it would after a real install.
 */
export function linkDependencies(project) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(project, 'package.json')));
  mkdirSync(join(project, 'node_modules'));
  for (const name of ['.bin', ...Object.keys({ ...dependencies, ...devDependencies })])
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
}
