import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAIN, run, scratchFolder, startServer } from './support/commands.ts';
import { bullet, rock, scene } from './support/scene.ts';

test('--help lists the commands, and --version prints the version', () => {
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/record.*verify.*bench.*Exit codes/s),
  });
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json')).version);
});

test('record writes the released replay again, and verify accepts it but rejects an altered copy', () => {
  const file = join(scratchFolder(), 'replay.json');
  expect(run('record', '--seed', 'Twin', '--ticks', '7,200', '--out', file).status).toBe(0);
  const replay = JSON.parse(readFileSync(file));
  expect(replay).toEqual(JSON.parse(readFileSync('tests/fixtures/replay-v1.json')));
  expect(run('verify', file)).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(`tick 7200, score \\d+, hash ${replay.hashes.at(-1)[1]}`),
  });
  replay.inputs[0][0] ^= 4;
  writeFileSync(file, JSON.stringify(replay));
  expect(run('verify', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Mismatch: at tick 300'),
  });
});

test('verify steps a save, and names the entity, field and step if the builds differ', () => {
  const { tick } = JSON.parse(readFileSync('tests/fixtures/save-v1.json'));
  expect(run('verify', 'tests/fixtures/save-v1.json', '--ticks', '50').stdout).toContain(
    `tick ${tick + 50},`,
  );
  // Make the builds differ: Math.sqrt gives a wrong value only to `steered`, in records/.
  const spoil = `const { sqrt } = Math; 
    Math.sqrt = (x) => (new Error().stack.includes('at steered') ? 99 : sqrt(x));`;
  const args = [
    '--import',
    `data:text/javascript,${encodeURIComponent(spoil)}`,
    MAIN,
    'verify',
    'tests/fixtures/replay-from-save-v1.json',
  ];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /differ at tick \d+, entity 1 \(player\), field location\.x: \S+ in records, \S+ in ecs\n.*after the step steer\. records\/steps\/steer\.ts ecs\/steps\/steer\.ts\n {2}velocity\.x of player 1/,
    ),
  });
});

test('verify refuses a save with too many overlapping entities, and names the limit', () => {
  const file = join(scratchFolder(), 'pile.json');
  const pile = [rock, bullet].flatMap((make) => Array(5000).fill(make([600, 300])));
  writeFileSync(file, JSON.stringify(scene(pile, { nextId: 20_000 })));
  const args = ['--max-old-space-size=256', MAIN, 'verify', file];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Too crowded.*1,000,000 pairs.*\n$/),
  });
});

test('a failed write leaves the old file intact', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'old.json'), 'precious');
  const command = `ulimit -f 1; exec "${process.execPath}" "${MAIN}" record --out old.json`;
  expect(spawnSync('sh', ['-c', command], { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot write old.json'),
  });
  expect([readdirSync(folder), readFileSync(join(folder, 'old.json'), 'utf8')]).toEqual([
    ['old.json'],
    'precious',
  ]);
});

test.each([
  ['verify nowhere.json', /no such file/],
  ['verify tests', /it is a folder/],
  ['verify README.md', /not a Twin Rocks file/],
  ['verify', /missing required argument/],
  ['record --out nowhere/a.json', /Cannot write/],
  ['record --ticks -1 --out nowhere/a.json', /--ticks must be a whole number from 1 to 5,184,000/],
  ['--port 70000', /--port must be/],
  ['--fast', /unknown option/],
  ['verfy', /Unknown command "verfy"/],
])('"%s" exits with 2 and no stack trace', (line, message) => {
  const { status, stderr } = run(...line.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test.each([
  ['bench --size 100 --up-to 500k --case swarm', ['--up-to']],
  ['bench --up-to 50k', ['--up-to']],
  ['bench --up-to 500k --case still', ['--up-to']],
  ['bench --up-to 200k --case move', ['--up-to']],
  ['bench --up-to 200k', []],
  ['bench --size 100 --case swarm kinds', ['--size']],
  ['--port 0 --host localhost bench', ['--port', '--host']],
  ['verify tests/fixtures/replay-from-save-v1.json --ticks 5', ['--ticks']],
  ['verify tests/fixtures/save-v1.json --ticks 5', []],
])('"%s" warns that it ignores %j', async (line, ignored) => {
  const command = spawn(process.execPath, [MAIN, ...line.split(' ')]);
  let said = '';
  for await (const chunk of command.stderr) {
    said += chunk;
    if (said.includes('Starting')) command.kill('SIGINT');
  }
  expect(said.match(/(?<=Warning: )\S+/g) ?? []).toEqual(ignored);
});

test('the server listens on localhost, sends isolation headers, and serves only the site', async () => {
  const address = await startServer(MAIN);
  expect(address.hostname).toBe('127.0.0.1');
  for (const page of ['', 'bench.html', 'learn.html']) {
    const { status, headers } = await fetch(new URL(page, address));
    expect([
      status,
      headers.get('cross-origin-opener-policy'),
      headers.get('cross-origin-embedder-policy'),
    ]).toEqual([200, 'same-origin', 'require-corp']);
  }
  for (const path of [
    '/../../package.json',
    '/%2e%2e/lib/game/index.js',
    '/..%2f..%2fpackage.json',
    '/%',
    '/%00',
  ]) {
    const response = await new Promise((resolve) => get(address, { path }, resolve));
    expect(response.resume().statusCode).toBe(404);
  }
  expect(run('--port', address.port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${address.port} is taken`),
  });
  expect(inShell(`npm_lifecycle_event=start twin_rocks --port ${address.port}`).stderr).toContain(
    `npm start -- --port ${Number(address.port) + 1}`,
  );
});

/** Runs a shell command, in which `twin_rocks` calls our command. */
function inShell(line, cwd = scratchFolder()) {
  const script = `twin_rocks() { "${process.execPath}" "${MAIN}" "$@"; }; ${line}`;
  return spawnSync('sh', ['-c', script], { cwd, encoding: 'utf8' });
}

test.each(['| cat', '> out; cat out'])(
  'record --out /dev/stdout %s gives only the replay',
  (redirection) => {
    const { stdout } = inShell(`twin_rocks record --ticks 60 --out /dev/stdout ${redirection}`);
    expect(JSON.parse(stdout).hashes.at(-1)[0]).toBe(60);
  },
);

test.each([
  'twin_rocks bench --quick --case classic --json > /dev/full',
  'twin_rocks record --ticks 60 --out replay.json > /dev/full',
  'ulimit -f 1; twin_rocks record --out /dev/stdout > out',
  'ulimit -f 1; twin_rocks bench --quick --case classic --json > out',
])('"%s" says that the output cannot be written, and exits with 2', (line) => {
  const { status, stderr } = inShell(line);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/Cannot write the output: [\w ]+\n$/),
  ]);
});
