/**
 * Checks every sentence about speed against the recorded benchmark runs. The numbers in the texts
 * are filled in automatically, but the words are not. If a test fails after a new recording, change
 * the sentence that it quotes.
 */
import { readFileSync } from 'node:fs';
import { $internal } from 'bitecs';
import { describe, expect, test } from 'vitest';
import { load, step } from '../ecs/index.ts';
import { sizesOf } from '../game/benchmark/results/run-file.ts';
import {
  FRAME_MS,
  meanOf,
  pairedRatio,
  unpairedRatio,
} from '../game/benchmark/results/statistics.ts';
import { newGame } from '../game/index.ts';
import { CHART_PATH, chart } from '../tools/docs/generate.ts';
import {
  ENGINES,
  fact,
  recorded,
  required,
  wholeTicks,
  winner,
} from '../tools/site/recorded-figures.ts';

const read = (path) => readFileSync(path, 'utf8');
const RUNS = ENGINES.map(recorded);
const [chromium, node, , jsc] = RUNS;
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

const rivals = (design) => DESIGNS.filter((other) => other !== design);
const fastest = (cell) =>
  DESIGNS.find((design) => rivals(design).every((other) => winner(cell, design, other) === design));
const slowest = (cell) =>
  DESIGNS.find((design) => rivals(design).every((other) => winner(cell, design, other) === other));

/** Returns the 95% interval of an entry's time at the size `to`, divided by its time at `from`. */
const growth = (run, name, entry, from, to) =>
  unpairedRatio(required(run, name, entry, to), required(run, name, entry, from)).interval;

const inEveryEngine = (name, size) => RUNS.map((run) => [run, name, size]);
const WHOLE_TICKS = wholeTicks();
/** The games that the README and the table in lesson 13 compare. */
const HEADLINES = [
  [chromium, 'classic', 0],
  [chromium, 'swarm', 10_000],
  [chromium, 'swarm', 100_000],
  [chromium, 'rollback', 10_000],
];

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

  claim(
    {
      readme: 'Records beat the ECS in the classic game, and lost in large games',
      page: 'Records beat the ECS in the classic game, and lost in large games',
      ticks: ['Records beat the ECS in the classic game', 'ECS beat records in the other three'],
    },
    () => {
      const winners = HEADLINES.map((cell) => winner(cell, 'records', 'ecs'));
      expect(winners).toEqual(['records', 'ecs', 'ecs', 'ecs']);
    },
  );

  claim({ docs: ['all in the classic game', 'Most ran in Chromium or Node'] }, () => {
    const won = WHOLE_TICKS.filter((cell) => winner(cell, 'records', 'ecs') === 'records');
    expect(new Set(won.map(([, name]) => name))).toEqual(new Set(['classic']));
    expect(fact('wins records ecs')).toBe(String(won.length));
    const inV8 = WHOLE_TICKS.filter(([{ engine }]) => /Chromium|Node/.test(engine));
    expect(inV8.length).toBeGreaterThan(WHOLE_TICKS.length / 2);
  });

  claim(
    { readme: ['Plain objects needed the least new code', 'Rewind was shortest with records'] },
    () => {
      const shortest = (row) =>
        ['plain-objects', 'ecs', 'records'].toSorted(
          (a, b) => fact(`feature-lines ${a} ${row}`) - fact(`feature-lines ${b} ${row}`),
        )[0];
      expect(['total', 'rewind'].map(shortest)).toEqual(['plain-objects', 'records']);
    },
  );

  claim({ docs: ['always beat records', 'and the rest were too close to call'] }, () => {
    expect(fact('wins mutable records')).toBe(String(WHOLE_TICKS.length));
    expect(fact('wins ecs mutable')).toBe('0');
  });

  claim({ ticks: 'Plain objects were the fastest in every row but the third' }, () =>
    expect(HEADLINES.map(fastest)).toEqual(['mutable', 'mutable', undefined, 'mutable']),
  );

  claim(
    {
      ticks: 'plain objects and the ECS were too close to call',
      readme: 'With 100,000, plain objects and the ECS were too close to call',
    },
    () => expect(winner([chromium, 'swarm', 100_000], 'mutable', 'ecs')).toBe('close'),
  );

  claim({ advice: 'and less speed: with 10,000 moving entities' }, () => {
    expect(winner([chromium, 'swarm', 10_000], 'records', 'mutable')).toBe('mutable');
  });

  claim(
    {
      docs: 'Every design took less than 1% of a frame',
      ticks: 'every design took less than 1% of a frame',
      readme: 'both used under 1% of a frame',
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
});

describe('the movement loop', () => {
  claim({ loops: 'other designs slowed down less than a quarter as much' }, () => {
    const [subclasses] = growth(chromium, 'kinds', 'subclasses', 1, 64);
    for (const entry of ['composition', 'fat-record', 'records', 'ecs'])
      expect(growth(chromium, 'kinds', entry, 1, 64)[1]).toBeLessThan(subclasses / 4);
  });

  const manyKinds = (entry) => inEveryEngine('kinds', 64).map((cell) => winner(cell, 'ecs', entry));

  claim(
    {
      docs: 'In all four engines, the ECS beat plain objects with a subclass for each kind',
      loops: 'With 64 kinds, the subclasses took',
      advice: 'To move 64 kinds of entity, a subclass for each kind',
    },
    () => {
      expect(manyKinds('subclasses')).toEqual(['ecs', 'ecs', 'ecs', 'ecs']);
    },
  );

  claim({ docs: 'in an inner object, in Chromium and JavaScriptCore' }, () =>
    expect(manyKinds('composition')).toEqual(['ecs', 'close', 'close', 'ecs']),
  );

  claim({ docs: 'beat the ECS in Chromium and Node, and lost in JavaScriptCore' }, () =>
    expect(manyKinds('fat-record')).toEqual(['fat-record', 'fat-record', 'close', 'ecs']),
  );

  claim(
    {
      advice: [
        'not clearly slower with 64 kinds than with one',
        "nor was one plain class with every kind's fields",
      ],
    },
    () => {
      for (const run of RUNS) {
        for (const entry of ['ecs', 'fat-record']) {
          const [low] = growth(run, 'kinds', entry, 1, 64);
          expect(low).toBeLessThan(1);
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

  claim(
    { docs: 'a simple loop over fixed typed arrays, with no library, beat both designs' },
    () => {
      for (const run of [chromium, node])
        for (const design of ['mutable', 'ecs'])
          expect(winner([run, 'move', 10_000], 'bare', design)).toBe('bare');
    },
  );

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
      advice: 'creating and removing entities, the ECS was much slower than plain objects',
      docs: 'With one query to keep up to date, bitECS took',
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
    },
    () => {
      for (const library of ['ecs', 'miniplex', 'koota']) {
        expect(ratio([node, 'queries', 1], library, 'mutable').interval[0]).toBeGreaterThan(10);
        expect(growth(node, 'queries', library, 1, 64)[0]).toBeGreaterThan(3);
      }
    },
  );

  claim({ advice: 'expect a smaller difference in a whole game' }, () => {
    for (const cell of WHOLE_TICKS) {
      const [replacing] = ratio([cell[0], 'queries', 1], 'ecs', 'mutable').interval;
      expect(ratio(cell, 'ecs', 'mutable').interval[1]).toBeLessThan(replacing);
    }
  });

  claim({ docs: 'bitECS has 22 queries' }, () => {
    expect(winner([node, 'spawn', 10_000], 'ecs', 'records')).toBe('records');
    const world = load(newGame({ mode: 'swarm' }));
    step(world);
    expect(world[$internal].queries.size).toBe(22);
  });
});

describe('snapshots and memory', () => {
  claim(
    {
      ticks: 'costs almost no time',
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
      docs: 'slowest at rollback with 10,000 moving entities, in all four engines',
    },
    () => expect(inEveryEngine('rollback', 10_000).map(slowest)).toEqual(Array(4).fill('records')),
  );

  // These two cases measure bytes, so the "slowest" design is the one that needs the most memory.
  claim(
    {
      docs: ['the ECS needed the most memory', 'records needed the most'],
      readme: 'Records needed less memory than the ECS, unless they kept a history',
    },
    () => {
      expect(slowest([chromium, 'history', 10_000])).toBe('records');
      expect(slowest([chromium, 'memory', 100_000])).toBe('ecs');
    },
  );
});
