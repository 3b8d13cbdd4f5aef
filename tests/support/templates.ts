import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { query } from 'bitecs';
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

const run = (project, command) =>
  spawnSync(command, { cwd: project, shell: true, encoding: 'utf8' });

/** Returns what the compiler prints for a project, which is nothing if the project compiles. */
export function typeErrors(project) {
  const { stdout, stderr } = run(project, 'node node_modules/typescript/bin/tsc');
  return stdout + stderr;
}

/** Runs a project's tests, and returns the file and title of each. It throws if one of them fails. */
export function passedTests(project) {
  const { status, stdout, stderr } = run(
    project,
    'npm test -s -- --reporter=json --maxWorkers=1 --no-isolate',
  );
  if (status !== 0) throw new Error(stdout + stderr);
  return JSON.parse(stdout).testResults.flatMap((file) =>
    file.assertionResults
      .filter(({ status }) => status === 'passed')
      .map(({ title }) => ({ file: file.name, title })),
  );
}

/** Starts the game whose source is in `src`, behind an interface that hides its design. */
export async function loadGame(design, src, seed = 1) {
  const load = (name) => import(resolve(src, `${name}.ts`));
  const [{ step }, { newWorld, KINDS }, { SHAPES }] = await Promise.all(
    ['rules', 'world', 'shapes'].map(load),
  );
  const nameOf = (shape) => Object.keys(SHAPES).find((name) => SHAPES[name] === shape);
  const list = {
    records: (world) =>
      KINDS.flatMap((kind) =>
        kind.list
          .get(world)
          .map(({ entity }) => ({ shape: nameOf(kind.shape), ...entity.location })),
      ),
    ecs(world) {
      const { Body, Location } = world.components;
      const { x, y } = Location;
      return query(world, [Body]).map((eid) => ({ shape: Body.shape[eid], x: x[eid], y: y[eid] }));
    },
    'plain-objects': (world) =>
      world.entities.map(({ shape, x, y }) => ({ shape: nameOf(shape), x, y })),
  }[design];
  const game = {
    world: newWorld(seed),
    step(input) {
      game.world = step(game.world, input) ?? game.world;
    },
    entities: () => list(game.world),
    describe() {
      const { score, lives, wave } = game.world;
      const entities = game.entities().map(({ shape, x, y }) => `${shape} ${x} ${y}`);
      return [score, lives, wave, ...entities.sort()].join('\n');
    },
  };
  return game;
}
