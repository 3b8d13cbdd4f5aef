/**
 * Checks every sentence about speed against the recorded benchmark runs. The numbers in the texts
 * are filled in automatically, but the words are not. If a test fails after a new recording, change
 * the sentence that it quotes.
 */
import { readFileSync } from 'node:fs';
import { $internal } from 'bitecs';
import { describe, expect, test } from 'vitest';
import { load, step } from '../ecs/index.ts';
import { WORKLOADS } from '../game/benchmark/catalogue.ts';
import { isClear } from '../game/benchmark/findings/ranking.ts';
import { sizesOf } from '../game/benchmark/results/run-file.ts';
import {
  FRAME_MS,
  meanOf,
  pairedRatio,
  unpairedRatio,
} from '../game/benchmark/results/statistics.ts';
import { newGame } from '../game/index.ts';
import { CHART_PATH, chart } from '../tools/docs/generate.ts';
import { ENGINES, fact, recorded, required } from '../tools/site/recorded-figures.ts';

const read = (path) => readFileSync(path, 'utf8');
const RUNS = ENGINES.map(recorded);
const [chromium, node, firefox, jsc] = RUNS;
const DESIGNS = ['mutable', 'ecs', 'records'];

const TEXTS = {
  readme: read('README.md'),
  docs: read('docs/benchmarks.md'),
  page: fact('text summary'),
  advice: fact('text advice'),
  loops: read('game/learn/lessons/12-speed.md'),
  ticks: read('game/learn/lessons/13-measurements.md'),
  choosing: read('game/learn/lessons/15-choosing.md'),
};

/** Defines a test that the named texts contain the quoted words, and that `check` passes. */
function claim(quotes, check) {
  test(Object.values(quotes).flat()[0], () => {
    for (const [name, words] of Object.entries(quotes))
      for (const each of [words].flat()) expect(TEXTS[name]).toContain(each);
    check();
  });
}

// A "cell" is one case at one size in one run, written as [run, case, size].
const ratio = ([run, name, size], entry, other) =>
  pairedRatio(required(run, name, entry, size), required(run, name, other, size));

/** Returns the name of the faster of two entries, or 'close' if it is too close to call. */
function winner(cell, entry, other) {
  const found = ratio(cell, entry, other);
  if (!isClear(found)) return 'close';
  return found.value < 1 ? entry : other;
}

const rivals = (design) => DESIGNS.filter((other) => other !== design);
const fastest = (cell) =>
  DESIGNS.find((design) => rivals(design).every((other) => winner(cell, design, other) === design));
const slowest = (cell) =>
  DESIGNS.find((design) => rivals(design).every((other) => winner(cell, design, other) === other));

/** Returns the 95% interval of an entry's time at the size `to`, divided by its time at `from`. */
const growth = (run, name, entry, from, to) =>
  unpairedRatio(required(run, name, entry, to), required(run, name, entry, from)).interval;

const inEveryEngine = (name, size) => RUNS.map((run) => [run, name, size]);
const WHOLE_TICKS = RUNS.flatMap((run) =>
  ['classic', ...WORKLOADS.map(({ name }) => name)].flatMap((name) =>
    sizesOf(run, name).map((size) => [run, name, size]),
  ),
);

describe('the recorded runs and the docs', () => {
  test('every run is a full one, and every row has a result from at least five rounds', () => {
    for (const { version, quick, rows } of RUNS) {
      const weak = rows.filter(({ figures }) => !(figures?.roundMeans.length >= 5));
      expect([version, quick, weak]).toEqual([3, false, []]);
    }
  });

  test('the README’s chart shows the recorded run (npm run docs updates it)', () => {
    expect(read(CHART_PATH)).toBe(chart());
  });

  test('a quoted ratio says so if it is too close to call', () => {
    expect(fact('ratio swarm ecs mutable 100000')).toMatch(/^[\d.]+× \(too close to call\)$/);
    expect(fact('ratio swarm records mutable 100000')).toMatch(/^[\d.]+×$/);
  });
});

describe('whole ticks', () => {
  claim(
    {
      readme: 'Plain objects usually ran the game fastest',
      page: 'Plain objects usually ran the game fastest',
      advice: 'usually the fastest at running the whole game',
    },
    () => {
      const wins = WHOLE_TICKS.filter((cell) => fastest(cell) === 'mutable');
      expect(wins.length / WHOLE_TICKS.length).toBeGreaterThan(0.6);
    },
  );

  test('the docs count the wins of plain objects and the ECS correctly', () => {
    const winners = WHOLE_TICKS.map((cell) => winner(cell, 'mutable', 'ecs'));
    const count = (name) => winners.filter((each) => each === name).length;
    expect(TEXTS.docs).toContain(
      `Plain objects were faster than the ECS in ${count('mutable')} tests. The ECS was faster in ${count('ecs')} test, and ${count('close')} tests were too close to call.`,
    );
    expect(count('ecs')).toBe(1);
    for (const name of ['readme', 'docs', 'page', 'ticks'])
      expect(TEXTS[name]).toContain(` ${winners.length} tests`);
    for (const name of ['readme', 'ticks'])
      expect(TEXTS[name]).toContain(
        `Plain objects won ${count('mutable')} of these tests, and ${count('close')} were too close`,
      );
    const testsIn = (run) => WHOLE_TICKS.filter(([each]) => each === run).length;
    expect(testsIn(chromium)).toBeGreaterThan(winners.length / 2);
    expect(TEXTS.docs).toContain(`ran ${testsIn(chromium) + testsIn(node)} of them`);
  });

  claim({ docs: 'Plain objects were faster than immutable records in every test' }, () => {
    for (const cell of WHOLE_TICKS) expect(winner(cell, 'mutable', 'records')).toBe('mutable');
  });

  claim(
    {
      ticks: 'Plain objects were the fastest in the first two rows',
      readme: 'With 10,000 moving entities in Chromium, the ECS took',
      page: 'in Chromium, the ECS took',
    },
    () => {
      expect(fastest([chromium, 'classic', 0])).toBe('mutable');
      expect(fastest([chromium, 'swarm', 10_000])).toBe('mutable');
    },
  );

  claim(
    {
      readme: 'The ECS won one test, with 10,000 moving entities in Firefox',
      page: 'In Firefox, the ECS won with 10,000 entities',
      ticks: 'in Firefox, the ECS was the fastest with 10,000 moving entities',
    },
    () => expect(fastest([firefox, 'swarm', 10_000])).toBe('ecs'),
  );

  claim(
    {
      ticks: 'In the last two rows, plain objects and the ECS were too close to call',
      readme: 'With 100,000 entities in Chromium, plain objects and the ECS were too close to call',
      page: 'With 100,000 entities in Chromium, plain objects and the ECS were too close to call',
    },
    () => {
      expect(winner([chromium, 'swarm', 100_000], 'mutable', 'ecs')).toBe('close');
      expect(winner([chromium, 'rollback', 10_000], 'mutable', 'ecs')).toBe('close');
    },
  );

  claim({ advice: 'and less speed: with 10,000 moving entities' }, () => {
    expect(winner([chromium, 'swarm', 10_000], 'records', 'mutable')).toBe('mutable');
  });

  claim(
    {
      docs: 'Every design took less than 1% of a frame',
      ticks: 'every design took less than 1% of a frame',
      readme: 'In the classic game, speed does not matter',
      page: 'In a small game, all three designs are fast enough',
      choosing: 'In a small game, all three designs are fast enough',
    },
    () => {
      for (const run of RUNS)
        for (const design of DESIGNS)
          expect(meanOf(required(run, 'classic', design, 0)).interval[1]).toBeLessThan(
            FRAME_MS / 100,
          );
    },
  );

  claim(
    {
      docs: 'the ECS was slower than immutable records in every JavaScript engine except Firefox. In Firefox, the ECS was faster',
      ticks: 'In the classic game the ECS was the slowest in Chromium',
    },
    () =>
      expect(inEveryEngine('classic', 0).map(slowest)).toEqual(['ecs', 'ecs', 'records', 'ecs']),
  );
});

describe('the movement loop', () => {
  claim({ loops: 'other designs slowed down much less than the subclasses did' }, () => {
    const [subclasses] = growth(chromium, 'kinds', 'subclasses', 1, 64);
    for (const entry of ['composition', 'fat-record', 'records', 'ecs'])
      expect(growth(chromium, 'kinds', entry, 1, 64)[1]).toBeLessThan(subclasses / 5);
  });

  claim(
    {
      docs: 'With only one kind, the single class beat the ECS in Chromium, but lost in Firefox and JavaScriptCore',
    },
    () => {
      const winners = [chromium, firefox, jsc].map((run) =>
        winner([run, 'kinds', 1], 'ecs', 'fat-record'),
      );
      expect(winners).toEqual(['fat-record', 'ecs', 'ecs']);
    },
  );

  const manyKinds = (entry) => inEveryEngine('kinds', 64).map((cell) => winner(cell, 'ecs', entry));

  claim(
    {
      docs: 'In all four JavaScript engines, the ECS beat plain objects with a subclass for each kind. It also beat composition',
      readme: '64 kinds of entity. Plain objects with a subclass for each kind took',
      loops: 'With 64 kinds, the subclasses took',
    },
    () => {
      for (const entry of ['subclasses', 'composition'])
        expect(manyKinds(entry)).toEqual(['ecs', 'ecs', 'ecs', 'ecs']);
    },
  );

  claim(
    {
      docs: 'the ECS beat this class in Firefox and JavaScriptCore. In Chromium and Node, they were too close to call',
    },
    () => expect(manyKinds('fat-record')).toEqual(['close', 'close', 'ecs', 'ecs']),
  );

  claim(
    {
      advice: [
        'about as fast with 64 kinds as with one',
        "so did one plain class with every kind's fields",
      ],
      readme: [
        'The ECS stayed fast with many kinds of entity',
        'shared by all kinds, was about as fast with 64 kinds as with one',
      ],
    },
    () => {
      for (const run of RUNS) {
        for (const entry of ['ecs', 'fat-record']) {
          const [low, high] = growth(run, 'kinds', entry, 1, 64);
          expect(low).toBeLessThan(1);
          expect(high).toBeLessThan(1.5);
        }
      }
    },
  );

  claim(
    { loops: ['as long with five kinds as with four', 'already slowed down at four kinds'] },
    () => {
      expect(growth(chromium, 'kinds', 'subclasses', 4, 5)[0]).toBeGreaterThan(1);
      expect(growth(jsc, 'kinds', 'subclasses', 1, 4)[0]).toBeGreaterThan(1);
    },
  );

  claim(
    {
      docs: 'The ECS and plain objects were too close to call in Chromium. In Node, plain objects were faster',
    },
    () => {
      for (const size of sizesOf(chromium, 'move'))
        expect(winner([chromium, 'move', size], 'ecs', 'mutable')).toBe('close');
      expect(winner([node, 'move', 10_000], 'ecs', 'mutable')).toBe('mutable');
    },
  );

  claim({ docs: 'a simple loop over typed arrays, with no library, beat both designs' }, () => {
    for (const run of [chromium, node])
      for (const bare of ['bare', 'bare-given'])
        for (const design of ['mutable', 'ecs'])
          expect(winner([run, 'move', 10_000], bare, design)).toBe(bare);
  });

  claim(
    {
      loops: [
        'Three things made it slower: copying the objects, shuffling them, and mixing many hidden classes',
        'some versions take many times longer',
        'The loop was faster when it visited the objects in the order in which they were created',
        'Shuffling made the loop over columns take',
        'columns, with no other change, made no clear difference',
      ],
    },
    () => {
      const cell = [chromium, 'causes', 100_000];
      for (const entry of ['copied', 'scattered', 'many-shapes'])
        expect(ratio(cell, entry, 'objects').interval[0]).toBeGreaterThan(2);
      expect(winner(cell, 'columns', 'columns-scattered')).toBe('columns');
      expect(winner(cell, 'columns', 'objects')).toBe('close');
    },
  );

  // Ten times as many objects took more than ten times as long.
  claim({ loops: 'A larger game needs more copies, and each copy also took longer' }, () =>
    expect(growth(chromium, 'causes', 'copied', 10_000, 100_000)[0]).toBeGreaterThan(10),
  );

  claim({ ticks: 'slower than plain objects even without lenses' }, () => {
    const cell = [chromium, 'move', 10_000];
    expect(winner(cell, 'records', 'by-hand')).toBe('by-hand');
    expect(ratio(cell, 'by-hand', 'mutable').interval[0]).toBeGreaterThan(2);
  });
});

describe('creating and removing entities', () => {
  claim(
    {
      readme: 'as long as replacing a plain object in an array',
      advice: 'creating and removing entities, the ECS was much slower than plain objects',
      docs: 'With one query to keep up to date, the ECS library bitECS took',
    },
    () => {
      for (const run of RUNS) {
        for (const queries of [1, 64])
          expect(ratio([run, 'queries', queries], 'ecs', 'mutable').interval[0]).toBeGreaterThan(
            10,
          );
        expect(growth(run, 'queries', 'ecs', 1, 64)[0]).toBeGreaterThan(1);
      }
    },
  );

  claim(
    {
      docs: [
        'Two other ECS libraries were also slow to replace entities',
        'All three libraries were several times slower with 64 queries',
      ],
      readme: 'slow in all three ECS libraries that we tried',
    },
    () => {
      for (const library of ['ecs', 'miniplex', 'koota']) {
        expect(ratio([node, 'queries', 1], library, 'mutable').interval[0]).toBeGreaterThan(10);
        expect(growth(node, 'queries', library, 1, 64)[0]).toBeGreaterThan(3);
      }
    },
  );

  claim({ docs: 'bitECS has 20 queries' }, () => {
    expect(winner([node, 'spawn', 10_000], 'ecs', 'records')).toBe('records');
    const world = load(newGame({ mode: 'swarm' }));
    step(world);
    expect(world[$internal].queries.size).toBe(20);
  });
});

describe('snapshots and memory', () => {
  claim({ docs: 'Plain objects needed roughly half as much' }, () => {
    const [low, high] = ratio([chromium, 'memory', 100_000], 'mutable', 'ecs').interval;
    expect([low < 0.5, high > 0.5, high < 0.7]).toEqual([true, true, true]);
  });

  claim(
    {
      ticks: 'taking a snapshot costs almost no time',
      docs: 'taking and restoring a snapshot took',
    },
    () => {
      const cell = [chromium, 'snapshot', 10_000];
      expect(ratio(cell, 'mutable', 'records').interval[0]).toBeGreaterThan(100);
      expect(slowest(cell)).toBe('ecs');
    },
  );

  claim(
    {
      docs: 'slowest at rollback (restoring a snapshot and repeating the later ticks). We saw this with 10,000 moving entities, in all four JavaScript engines',
      ticks: 'immutable records were the slowest at rollback in the table above',
    },
    () => expect(inEveryEngine('rollback', 10_000).map(slowest)).toEqual(Array(4).fill('records')),
  );

  claim(
    {
      ticks:
        'Plain objects beat the ECS in four of our six rollback tests with moving entities. The remaining tests were too close',
    },
    () => {
      const cells = WHOLE_TICKS.filter(([, name]) => name === 'rollback');
      expect(cells.map((cell) => winner(cell, 'mutable', 'ecs')).sort()).toEqual([
        ...Array(2).fill('close'),
        ...Array(4).fill('mutable'),
      ]);
    },
  );

  // These two cases measure bytes, so the "slowest" design is the one that needs the most memory.
  claim(
    { docs: ['needed the most memory for 60 snapshots', 'our ECS version needed the most'] },
    () => {
      expect(slowest([chromium, 'history', 10_000])).toBe('records');
      expect(slowest([chromium, 'memory', 100_000])).toBe('ecs');
    },
  );
});
