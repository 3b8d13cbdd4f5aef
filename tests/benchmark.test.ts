import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { report } from '../game/benchmark/node/report.ts';
import { toCsv } from '../game/benchmark/results/csv.ts';
import { readRun } from '../game/benchmark/results/run-file.ts';
import { run } from './support/commands.ts';

test.each([
  [1, 2, /classic game\n.*\n +ecs .*\n +records +34 µs .*no interval/],
  [2, 2, /Everything moves: 1,000 entities.* mutable .*measured something else/s],
  [3, 3, /Many kinds: 5 kinds.* subclasses /s],
])('a run of version %i opens whole, and is shown', (written, version, shown) => {
  const bytes = readFileSync(`tests/fixtures/benchmark-v${written}.json`);
  const opened = readRun(bytes);
  expect(opened).toEqual({ ...JSON.parse(bytes), version });
  expect(report(opened)).toMatch(shown);
});

test('the old mutable is never taken for plain objects, even once it is exported again', () => {
  const [old, current] = [2, 3].map((version) => {
    const run = readRun(readFileSync(`tests/fixtures/benchmark-v${version}.json`));
    return readRun(Buffer.from(JSON.stringify(run)));
  });
  expect(toCsv(old)).toMatch(/"mutable".*measured something else/);
  expect(report(old)).not.toContain('classes changed in place');
  expect(report(current)).toContain('classes changed in place');
  expect(toCsv(current) + report(current)).not.toContain('measured something else');
});

test.each([
  ['bench --case speed', /--case must be one of swarm/],
  ['bench --size 1m', /--size must be a whole number from 100 to 500,000/],
])('"%s" exits with 2 and no stack trace', (line, message) => {
  const { status, stderr } = run(...line.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('with no flags, bench first says how long it will take, and how to ask for less', async () => {
  const bench = spawn(process.execPath, ['dist/lib/game/cli/main.js', 'bench']);
  const [said] = await once(bench.stderr, 'data');
  bench.kill();
  expect(String(said)).toMatch(/full run of swarm.* \d+ minutes.*--quick.*PowerShell/s);
});

test('bench filters by case and size, as a table or as JSON', () => {
  const bench = (line) => run('bench', '--quick', '--rounds', '1', ...line.split(' ')).stdout;
  const { rows } = readRun(Buffer.from(bench('--json --case power-up,memory --size 5000')));
  expect(
    rows.map(({ case: name, entry, size, figures }) => figures && `${name} ${entry} ${size}`),
  ).toEqual(
    ['memory records', 'memory mutable', 'memory ecs', 'power-up records', 'power-up ecs'].map(
      (name) => `${name} 5000`,
    ),
  );
  expect(Object.keys(rows[2].figures.parts)).toEqual(['columns and grid', 'bitECS']);
  expect(bench('--case frame --size 100,200')).toMatch(
    /timer resolution.*renderer: 100 entities.*95% interval.*best.*renderer: 200 entities/s,
  );
});
