import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { scratchFolder, startServer } from './support/commands.ts';

/** Returns the code examples in the package's docs that use `language`, such as `ts`. */
const examples = (language) =>
  ['docs/api.md', 'docs/formats.md'].flatMap((path) =>
    [
      ...readFileSync(path, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')),
    ].map(([, code]) => code),
  );

/** This compiles only if the package's types accept the correct calls, and reject `mistakes`. */
const TYPE_CHECKS = `
  import { builds, emptyState, newGame } from 'twin-rocks';
  import { attach, defineComponents, load, spawn, step } from 'twin-rocks/ecs';
  const state = newGame({ seed: undefined, mode: undefined, entities: undefined, field: undefined });
  builds.records(state).step({ fire: undefined });
  const world = defineComponents(load(emptyState()), {
    Heat: { degrees: new Uint8Array(0), rate: [] as number[] },
    Trail: [] as Float32Array[],
  });
  const { Heat, Trail } = world.components;
  const eid = spawn(world, { location: undefined, angle: undefined });
  attach(world, eid, Heat, { degrees: 1, rate: 2 });
  Trail[eid] = new Float32Array(3);
  step(world, { left: undefined });
  console.log(world.tick, Heat.degrees[eid], Heat.rate[eid]); // 1 1 2
  export function mistakes() {
    // @ts-expect-error
    attach(world, eid, Heat, { degrees: 1 });
    // @ts-expect-error
    world.components.Cold;
  }
`;

/** Returns the relative links in a Markdown file whose target does not exist. */
const brokenLinks = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/(?:\]\(|(?:src|href)=")(?!https?:)([^)#"]+)/g)]
    .map(([, link]) => link)
    .filter((link) => !existsSync(join(dirname(path), link)));

test('the tarball installs in an empty folder, where the API, the command and the docs all work', async () => {
  const [source, folder] = [scratchFolder(), scratchFolder()];
  const sh = (command, cwd = folder) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // Pack a copy with no scripts, because the build would delete dist/ while other tests use it.
  const filter = (path) => !['node_modules', '.git'].includes(basename(path));
  cpSync('.', source, { recursive: true, filter });
  writeFileSync(
    join(source, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json')), scripts: {} }),
  );
  const tarball = join(source, sh('npm pack --silent', source).trim());
  const files = sh(`tar -tzf "${tarball}"`).trim().split('\n');
  expect(
    files
      .filter(
        (file) =>
          !/^package\/dist\/.*(\.d\.ts|\.(js|css|html|svg|md|zip))$/.test(file) ||
          file.includes('.test'),
      )
      .filter((file) => !/^package\/((docs|templates)\/|.*\/README\.md$)/.test(file))
      .sort(),
  ).toEqual(['LICENSE', 'NOTICE.md', 'README.md', 'package.json'].map((name) => `package/${name}`));
  expect(
    (
      await publint({
        pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
        level: 'warning',
      })
    ).messages,
  ).toEqual([]);

  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  sh(`npm install --prefer-offline --no-audit "${tarball}"`);
  expect(existsSync(join(folder, 'node_modules/pixi.js'))).toBe(false);
  for (const page of ['README.md', 'docs/api.md'])
    expect(brokenLinks(join(folder, 'node_modules/twin-rocks', page)), page).toEqual([]);
  const notices = readFileSync(
    join(folder, 'node_modules/twin-rocks/dist/site/licenses.md'),
    'utf8',
  );
  for (const name of ['bitecs', 'pixi.js', 'valibot', '@codemirror/view', 'typescript'])
    expect(notices).toContain(`## ${name}`);

  const exported = (name) =>
    sh(`node -e "import('${name}').then((all) => console.log(Object.keys(all).join(' ')))"`).trim();
  expect(['twin-rocks', 'twin-rocks/records', 'twin-rocks/ecs'].map(exported)).toEqual([
    'builds createFrame describeShape emptyState newGame',
    'Bullet Pickup Player Rock STEPS Saucer compose damage draw field load move over save step',
    'STEPS attach defineComponents draw load move restore save snapshot spawn step',
  ]);

  // Each example must compile with the installed package, and print what its comments say.
  const programs = [...examples('ts'), TYPE_CHECKS];
  expect(programs.length).toBeGreaterThan(7);
  for (const [index, code] of programs.entries())
    writeFileSync(join(folder, `example${index}.ts`), code);
  writeFileSync(join(folder, 'commonjs.cts'), TYPE_CHECKS);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      compilerOptions: {
        strict: true,
        exactOptionalPropertyTypes: true,
        module: 'nodenext',
        target: 'es2022',
        types: [],
      },
    }),
  );
  sh(`node "${resolve('node_modules/typescript/bin/tsc')}"`);
  for (const [index, code] of programs.entries()) {
    const promised = [...code.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, output]) => output);
    expect(sh(`node example${index}.js`).trim().split('\n')).toEqual(promised);
  }
  expect(sh('node commonjs.cjs')).toBe('1 1 2\n');

  const [save] = examples('json');
  writeFileSync(join(folder, 'scene.json'), save);
  const commands = examples('sh')
    .flatMap((block) => block.split('\n'))
    .filter((line) => /^npx twin-rocks \w/.test(line));
  const output = commands.map((command) => sh(command.replace('npx', 'npx --no --'))).join('');
  expect(output).toMatch(
    /Wrote game\.json.*Both builds agree: tick 3600.*Moving: 1,000.*miniplex is not installed.*tick 60, score 100/s,
  );
  const address = await startServer(join(folder, 'node_modules/.bin/twin-rocks'));
  expect(await (await fetch(new URL('learn.html', address))).text()).toContain('HasEntity');
});
