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
 * Takes the place of `npm install`, which is slow and needs a network. It links this project's copy
 * of each package that the template declares, so importing any other package fails.
 */
export function linkDependencies(project) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(project, 'package.json')));
  mkdirSync(join(project, 'node_modules'));
  for (const name of ['.bin', ...Object.keys({ ...dependencies, ...devDependencies })])
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
}
