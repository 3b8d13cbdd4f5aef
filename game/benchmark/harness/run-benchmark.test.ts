import { expect, test } from 'vitest';
import { CASES } from '../catalogue.ts';
import { toCsv } from '../results/csv.ts';
import { INCOMPLETE, labelled } from '../results/incomplete.ts';
import { merged, readRun } from '../results/run-file.ts';
import { measureTime } from './measure.ts';
import { estimateMs } from './plan.ts';
import { LoadError, MISMATCH, QUICK_RUN_NOTE, runBenchmark } from './run-benchmark.ts';
import { makeScenarios } from './scenario.ts';

const played = JSON.stringify(makeScenarios({ size: 100, prePlay: 150 }).played);
const caseOf = (...names) => ({
  name: 'move',
  measures: 'time',
  sizes: [100],
  quickSizes: [100],
  entries: names.map((name) => ({ name })),
});
const hostOf = (run) => ({
  about: { engine: 'test', machine: 'test', timerResolutionMs: 1 },
  notes: new Set(),
  skipReason: () => null,
  memoryReadingMs: 0,
  makeScenarios: async ({ prePlay }) => ({ opening: `before ${prePlay} ticks`, played }),
  run,
});
const problems = (run) =>
  run.rows.map(({ entry, figures, problem }) => [entry, figures ? 'timed' : problem]);
const fine = { samples: [1], batch: 1, digest: 'same' };

test('an entry that skips work gets no figures, and neither does any entry if there is no majority', async () => {
  const { entries } = await import('../cases/builds/move.ts');
  const cheat = (scenario) => {
    const subject = entries.ecs(scenario);
    let calls = 0;
    return { ...subject, run: () => ++calls === 50 || subject.run() };
  };
  const host = hostOf((job) => measureTime(job, { ...entries, cheat }));
  const outcomes = async (...names) =>
    problems(await runBenchmark({ quick: true, rounds: 1, cases: [caseOf(...names)] }, host));
  expect(await outcomes('cheat', 'records', 'ecs')).toEqual([
    ['cheat', MISMATCH],
    ['records', 'timed'],
    ['ecs', 'timed'],
  ]);
  expect(await outcomes('cheat', 'ecs')).toEqual([
    ['cheat', MISMATCH],
    ['ecs', MISMATCH],
  ]);
});

test('the order of the entries rotates from round to round', async () => {
  let order = '';
  const run = async ({ entry }) => {
    order += entry;
    return fine;
  };
  await runBenchmark({ rounds: 3, cases: [caseOf('a', 'b', 'c')] }, hostOf(run));
  expect(order).toBe('abcbcacab');
});

test('a crash and a time-out are reported, and the other results are kept', async () => {
  const run = async ({ entry }, signal) => {
    if (entry === 'crash') throw new Error('the worker crashed');
    if (entry === 'stall')
      await new Promise((_, reject) =>
        signal.addEventListener('abort', () => reject(signal.reason)),
      );
    return fine;
  };
  const outcomes = async (...names) =>
    problems(await runBenchmark({ timeLimitMs: 20, cases: [caseOf(...names)] }, hostOf(run)));
  expect(await outcomes('a', 'crash', 'stall', 'b')).toEqual([
    ['a', 'timed'],
    ['crash', 'the worker crashed'],
    ['stall', 'too slow: not finished after 0.02 s'],
    ['b', 'timed'],
  ]);
  expect((await outcomes('a', 'crash'))[0][1]).toMatch(/no other entry has finished/);
});

test.each([
  ['finishes', () => {}, 'timed'],
  ['is cancelled', (cancel) => cancel.abort(), INCOMPLETE],
  ['cannot load its files', () => Promise.reject(new LoadError('Reload.')), 'Reload.'],
])('a run that %s says so, and keeps the device awake until then', async (_, third, outcome) => {
  const cancel = new AbortController();
  const awake = [];
  let runEnded = null;
  const host = hostOf(async () => {
    if (awake.push(!runEnded.aborted) === 3) await third(cancel);
    return fine;
  });
  host.keepAwake = (signal) => {
    runEnded = signal;
  };
  const said = await runBenchmark(
    { rounds: 2, cases: [caseOf('a', 'b')] },
    host,
    undefined,
    cancel.signal,
  ).then(
    (run) => labelled(run).notes[0] ?? problems(run)[0][1],
    ({ message }) => message,
  );
  expect([said, runEnded.aborted]).toEqual([outcome, true]);
  expect(awake).toEqual(Array(outcome === 'timed' ? 4 : 3).fill(true));
});

test('an entry that plays the opening ticks itself gets the start of the game, and a quick run adds a note', async () => {
  async function started(quick) {
    const given = [];
    const run = async ({ scenario }) => given.push(scenario === played || scenario) && fine;
    const { notes } = await runBenchmark(
      { quick, rounds: 1, sizes: [100], cases: [CASES[0]] },
      hostOf(run),
    );
    return [given, notes];
  }
  expect(await started(false)).toEqual([[true, 'before 1800 ticks', 'before 1800 ticks'], []]);
  expect(await started(true)).toEqual([
    [true, 'before 150 ticks', 'before 150 ticks'],
    [QUICK_RUN_NOTE],
  ]);
});

test('an entry gets no figures if its memory is below zero in any round', async () => {
  const readings = [300, 200, 210, 310, -40, 205];
  const run = async () => ({ ...fine, samples: [readings.shift()] });
  const cases = [{ ...caseOf('a', 'b'), measures: 'bytes' }];
  expect(problems(await runBenchmark({ rounds: 3, cases }, hostOf(run)))).toEqual([
    ['a', expect.stringContaining('below zero')],
    ['b', 'timed'],
  ]);
});

test('the estimate includes the wait for each memory reading, and the time left decreases', async () => {
  const plan = { cases: CASES.filter(({ name }) => name === 'history'), rounds: 5 };
  const host = hostOf(async () => fine);
  expect(
    estimateMs(plan, { ...host, memoryReadingMs: 10_000 }) - estimateMs(plan, host),
  ).toBeCloseTo(300_000);
  const left = [];
  await runBenchmark(plan, host, ({ msLeft }) => left.push(msLeft));
  expect(left[0] / estimateMs(plan, host)).toBeCloseTo(1, 1);
  expect(left).toEqual(left.toSorted((a, b) => b - a));
});

test('a later run replaces only the cases and sizes that it has', () => {
  const run = (entry, ...sizes) => ({
    notes: [],
    rounds: 1,
    rows: sizes.map((size) => ({ entry, size })),
  });
  const { rows } = merged(run('old', 1, 2), run('new', 2, 3));
  expect(rows.map(({ entry, size }) => entry + size)).toEqual(['old1', 'new2', 'new3']);
});

test('a run survives export and import, and its text stays text in CSV', async () => {
  const run = await runBenchmark(
    { cases: [caseOf('=1+1', 'a "b", c')] },
    hostOf(async () => fine),
  );
  expect(readRun(Buffer.from(`\ufeff${JSON.stringify(run)}`, 'utf16le'))).toEqual(run);
  expect(toCsv(run)).toMatch(/"move","'=1\+1",100,.*\r\n"move","a ""b"", c",/);
  expect(() => readRun(Buffer.from(JSON.stringify({ ...run, version: 4 })))).toThrow(
    'newer Twin Rocks',
  );
  expect(() => readRun(Buffer.from('{"tick": 1}'))).toThrow('not a Twin Rocks benchmark run');
});

test('each CSV column holds what its heading says', async () => {
  const samples = [[1, 2, 9], [5], [4], [5], [5], [3]];
  const host = hostOf(async () => ({ ...fine, samples: samples.shift() }));
  const cases = [{ ...caseOf('a', 'b'), name: 'kinds', varies: 'kinds', sizes: [5] }];
  const run = await runBenchmark({ rounds: 3, sizes: [1000], cases }, host);
  const [headings, cells] = toCsv(run)
    .split('\r\n')
    .map((line) => line.split(','));
  expect(headings.slice(-2)).toEqual(['low95', 'high95']);
  expect(Object.fromEntries(headings.map((name, i) => [name, Number(cells[i])]))).toMatchObject({
    entities: 10_000,
    kinds: 5,
    median: 5,
    lowestRoundMedian: 2,
    highestRoundMedian: 5,
    mean: 4.667,
    // The interval must be built around the median, which is 5.
    low95: 1.705,
    high95: 14.66,
  });
});

test.each([',', ';', '\t', '|'])('no CSV cell is a formula if %j is the separator', (separator) => {
  const texts = ['=1', '+1', '-1', '@A1', ' =1', '"=1', '\t=1', '\n=1', '＝1'].flatMap(
    (formula) => [formula, `a${separator}${formula}${separator}`],
  );
  const rows = texts.map((text) => ({ case: text, entry: text, problem: text }));
  const cells = toCsv({ rows, engine: '=1', machine: `${separator}=1` })
    .split(/[\r\n]/)
    .flatMap((line) => line.split(separator));
  expect(cells.filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([]);
  expect(cells.join()).toContain("'=1");
});
