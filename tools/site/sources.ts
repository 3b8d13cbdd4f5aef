/** The files that the workshop takes from the project at build time. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import type { Files, Types } from '../../game/workshop/project.ts';

/** Beside the builds, what the workshop's runner loads. */
const DRIVERS = ['game/index.ts', 'game/autopilot.ts', 'game/lockstep.ts', 'game/scene.ts'];
const LIB = 'node_modules/typescript-6/lib';

export function read(path: string): string {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

export function filesIn(...folders: string[]): string[] {
  return folders
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
        (name) => `${folder}/${name.replaceAll('\\', '/')}`,
      ),
    )
    .filter((path) => path.endsWith('.ts'));
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The roots, and every file that they lead to, in order of path. */
function follow(roots: string[], leadsTo: (text: string, path: string) => string[]): Files {
  const paths = new Set(roots);
  // A check may import a file that its task has yet to create.
  for (const path of paths)
    for (const next of leadsTo(read(path), path)) if (isFile(next)) paths.add(next);
  return Object.fromEntries([...paths].sort().map((path) => [path, read(path)]));
}

export function withImports(roots: string[]): Files {
  return follow(roots, (text, path) =>
    [...text.matchAll(/^(?:import|export|}).* from '(\..*)';$/gm)].map(([, target]) =>
      posix.join(posix.dirname(path), target),
    ),
  );
}

/** The simulation: what a student can open. */
export function sources(): Files {
  const builds = filesIn('records', 'ecs').filter((path) => !/\.test|alternatives/.test(path));
  return withImports([...builds, ...DRIVERS]);
}

/** The declarations of the language and the libraries, and the project's own compiler options. */
export function types(): Types {
  const language = follow([`${LIB}/lib.es2023.d.ts`], (text) =>
    [...text.matchAll(/<reference lib="(.*)"/g)].map(([, name]) => `${LIB}/lib.${name}.d.ts`),
  );
  const bitecs = filesIn('node_modules/bitecs/dist/core').map((path) => [
    path.replace('dist/core/', ''),
    read(path),
  ]);
  // Two thirds of this file are comments, on a library that a student has little need to call.
  const valibot = read('node_modules/valibot/dist/index.d.mts').replace(/\/\*\*.*?\*\//gs, '');
  return {
    lib: `${LIB}/lib.es2023.d.ts`,
    files: {
      ...language,
      ...Object.fromEntries(bitecs),
      'node_modules/valibot/index.d.ts': valibot,
    },
    options: JSON.parse(read('tsconfig.json')).compilerOptions,
  };
}
