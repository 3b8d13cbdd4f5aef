/** Collects the sources and type declarations for the workshop when the site is built. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Files, Types } from '../../game/workshop/project.ts';

const GAME_FILES = ['game/index.ts', 'game/autopilot.ts', 'game/lockstep.ts', 'game/scene.ts'];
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

/**
 * Reads the files in `roots`, then the files that they refer to, and so on. The result is sorted by
 * path.
 */
function follow(roots: string[], references: (text: string, path: string) => string[]): Files {
  const paths = new Set(roots);
  // Skip missing files, because a check may import a file that the student has to create.
  for (const path of paths)
    for (const next of references(read(path), path)) if (existsSync(next)) paths.add(next);
  return Object.fromEntries([...paths].sort().map((path) => [path, read(path)]));
}

export function withImports(roots: string[]): Files {
  return follow(roots, (text, path) =>
    [...text.matchAll(/^(?:import|export|}).* from '(\..*\.ts)';$/gm)].map(([, target]) =>
      posix.join(posix.dirname(path), target),
    ),
  );
}

/** Returns the files that a student can open: records/, ecs/, `GAME_FILES` and their imports. */
export function sources(): Files {
  const builds = filesIn('records', 'ecs').filter((path) => !/\.test|alternatives/.test(path));
  return withImports([...builds, ...GAME_FILES]);
}

/** Returns the type declarations for JavaScript, bitECS and Valibot, and our compiler options. */
export function types(): Types {
  const language = follow([`${LIB}/lib.es2023.d.ts`], (text) =>
    [...text.matchAll(/<reference lib="(.*)"/g)].map(([, name]) => `${LIB}/lib.${name}.d.ts`),
  );
  const bitecs = filesIn('node_modules/bitecs/dist/core').map((path) => [
    path.replace('dist/core/', ''),
    read(path),
  ]);
  // Valibot's comments are two thirds of this file, and students rarely use the library.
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
