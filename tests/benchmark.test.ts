import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { report } from '../game/benchmark/node/report.ts';
import { toCsv } from '../game/benchmark/results/csv.ts';
import { INCOMPLETE, withoutFalseLabel } from '../game/benchmark/results/incomplete.ts';
import { readRun } from '../game/benchmark/results/run-file.ts';
import { run } from './support/commands.ts';

test.each([
  [1, 2, /classic game\n.*\n +ecs .*\n +records +34 µs .*no interval/],
  [2, 2, /Everything moves: 1,000 entities.* mutable .*measured something else/s],
  [3, 3, /Many kinds: 5 kinds.* subclasses /s],
])('a run of version %i opens with nothing lost, and can be printed', (written, version, shown) => {
  const bytes = readFileSync(`tests/fixtures/benchmark-v${written}.json`);
  const opened = readRun(bytes);
  expect(opened).toEqual({ ...JSON.parse(bytes), version });
  expect(report(opened)).toMatch(shown);
});

test('the mutable entry of a version 2 run is never shown as plain objects, even after another export', () => {
  const [old, current] = [2, 3].map((version) => {
    const run = readRun(readFileSync(`tests/fixtures/benchmark-v${version}.json`));
    return readRun(Buffer.from(JSON.stringify(run)));
  });
  expect(toCsv(old)).toMatch(/"mutable".*measured something else/);
  expect(report(old)).not.toContain('classes changed in place');
  expect(report(current)).toContain('classes changed in place');
  expect(toCsv(current) + report(current)).not.toContain('measured something else');
});

test.each([INCOMPLETE, 'The run was cancelled, so results have fewer rounds or are missing.'])(
  'a file that says "%s" opens whole, and keeps the label only if its rows agree',
  (label) => {
    const file = JSON.parse(readFileSync('tests/fixtures/benchmark-v3.json'));
    const opened = (more) => readRun(Buffer.from(JSON.stringify({ ...file, ...more })));
    const notes = [...file.notes, label];
    expect(opened({ notes })).toEqual({ ...file, notes });
    expect(withoutFalseLabel(opened({ notes }))).toEqual(file);
    expect(withoutFalseLabel(opened({ notes, rounds: 5 })).notes).toContain(INCOMPLETE);
    expect(withoutFalseLabel(opened({ rounds: 5 })).notes).toEqual(file.notes);
  },
);

test('results for an unknown case are not left out without a note', () => {
  const opened = readRun(readFileSync('tests/fixtures/benchmark-v3.json'));
  expect(report(opened)).not.toContain('no case has that name');
  opened.rows[0].case = 'Swarm ';
  expect(report(opened)).toContain('The results for "Swarm " are not shown');
});

test('the CSV columns low95 and high95 hold the interval that an earlier release stored', () => {
  const old = readRun(readFileSync('tests/fixtures/benchmark-v2.json'));
  const { interval } = old.rows[0].figures;
  const lastCells = (run) => toCsv(run).split('\r\n')[1].split(',').slice(-2).map(Number);
  expect(lastCells(old)).toEqual(interval);
  // For version 3, `toCsv` calculates these from rounded numbers, so the last digit can differ.
  const [low, high] = lastCells({ ...old, version: 3 });
  expect(low / interval[0]).toBeCloseTo(1, 2);
  expect(high / interval[1]).toBeCloseTo(1, 2);
});

test.each([
  ['bench --case speed', /--case must be one of swarm/],
  ['bench --size 1m', /--size must be a whole number from 100 to 500,000/],
])('"%s" exits with code 2 and no stack trace', (line, message) => {
  const { status, stderr } = run(...line.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

/**
 * Starts a long run, and waits until `workers` workers have started. They share its process group,
 * so one signal reaches them all, as Ctrl+C does. The code in `setup` runs first.
 */
async function startBench(flags, workers, setup = '') {
  const preload = `import { subscribe } from 'node:diagnostics_channel'; let started = 0; ${setup}
    subscribe('child_process', () => ++started === ${workers} && process.send('ready'));`;
  const args = `bench --quick --case swarm --size 100 --rounds 100 ${flags}`.trim().split(' ');
  const bench = spawn(
    process.execPath,
    [
      '--import',
      `data:text/javascript,${encodeURIComponent(preload)}`,
      'dist/lib/game/cli/main.js',
      ...args,
    ],
    { detached: true, stdio: ['ignore', 'pipe', 'ignore', 'ipc'] },
  );
  onTestFinished(() => void bench.kill('SIGKILL'));
  let output = '';
  bench.stdout.on('data', (chunk) => {
    output += chunk;
  });
  const ended = once(bench, 'close').then((status) => [output, status]);
  await once(bench, 'message');
  return { bench, ended };
}

test('Ctrl+C prints the finished results, marked as incomplete, and leaves no process', async () => {
  // When the sixth worker starts, two have created the games, and three have measured an entry.
  const { bench, ended } = await startBench('--json', 6);
  process.kill(-bench.pid, 'SIGINT');
  const [output, [code]] = await ended;
  const { notes, rows } = readRun(Buffer.from(output));
  expect([code, notes.at(-1)]).toEqual([130, expect.stringContaining('incomplete')]);
  expect(rows.map(({ entry, figures }) => figures && entry)).toEqual(['records', 'mutable', 'ecs']);
  expect(() => process.kill(-bench.pid, 0)).toThrow('ESRCH');
});

test('a second Ctrl+C ends a command that does not exit after the first', async () => {
  const { bench, ended } = await startBench('', 1, 'setInterval(() => {}, 1000);');
  bench.kill('SIGINT');
  await once(bench.stdout, 'data');
  const pressing = setInterval(() => bench.kill('SIGINT'), 300);
  const [table, [, signal]] = await ended.finally(() => clearInterval(pressing));
  expect([table, signal]).toEqual([expect.stringContaining('incomplete'), 'SIGINT']);
});

test('with no flags, bench first says how long it will take, and how to make it shorter', async () => {
  const bench = spawn(process.execPath, ['dist/lib/game/cli/main.js', 'bench']);
  const [said] = await once(bench.stderr, 'data');
  bench.kill();
  expect(String(said)).toMatch(/full run of swarm.* \d+ minutes.*--quick.*PowerShell/s);
});

test('bench filters by case and size, as a table or as JSON', () => {
  const bench = (line) => run('bench', '--quick', '--rounds', '1', ...line.split(' ')).stdout;
  // With fewer than 20,000 entities, noise can make one part of the ECS's memory negative.
  const { rows } = readRun(Buffer.from(bench('--json --case power-up,memory --size 20k')));
  expect(
    rows.map(({ case: name, entry, size, figures }) => figures && `${name} ${entry} ${size}`),
  ).toEqual(
    ['memory records', 'memory mutable', 'memory ecs', 'power-up records', 'power-up ecs'].map(
      (name) => `${name} 20000`,
    ),
  );
  expect(Object.keys(rows[2].figures.parts)).toEqual(['columns and grid', 'bitECS']);
  expect(bench('--case frame --size 100,200')).toMatch(
    /timer resolution.*renderer: 100 entities.*95% interval.*best.*renderer: 200 entities/s,
  );
});
