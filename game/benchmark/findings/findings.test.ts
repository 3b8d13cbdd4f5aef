import { expect, test } from 'vitest';
import { summarise } from '../results/statistics.ts';
import { addressOf, choiceIn, USUAL_CHOICE, workloadOf } from '../../benchmark-page/choice.ts';
import { findings } from './findings.ts';
import { steps } from './loops.ts';
import { capacity } from './standings.ts';
import { verdict } from './verdict.ts';

const JITTER = [
  [1, 1.01, 0.99],
  [1.01, 0.99, 1],
  [0.99, 1, 1.01],
];

const row = (name, entry, size, mean, jitter = JITTER[0]) => ({
  case: name,
  entry,
  size,
  figures: summarise(jitter.map((by) => ({ samples: [by * mean], batch: 1 }))),
});
/** The means of records, mutable and ecs. */
const heat = (name, size, means) =>
  ['records', 'mutable', 'ecs'].map((entry, i) => row(name, entry, size, means[i], JITTER[i]));
const run = (engine, ...rows) => ({ engine, rows: rows.flat() });
const said = (runs, size = 1000) => Object.values(verdict(runs, 'swarm', size)).join(' ');

test.each([
  [[1.5, 1, 0.5], /^Choose the code you like best.* 9%/],
  [[6, 4, 2], /^Any of them fits.* choose ecs/],
  [[6, 2.2, 2], /^Any of them fits.* choose mutable or ecs/],
  [[4, 4, 4], /too close to call/],
  [[20, 7, 3], /^Choose mutable or ecs.* records takes 120%/],
  [[3, 20, 10], /^Choose records\W.* mutable takes 120%.* ecs takes 60%/],
  [[20, 8.4, 8.2], /^Choose mutable or ecs.* margin of error for .*mutable/],
  [[20, 8.4, 3], /^Choose ecs\W/],
  [[30, 20, 10], /^None of them fits.* ecs takes 60%/],
])('the verdict on %j ms', (means, words) => {
  expect(said([run('One', heat('swarm', 1000, means))])).toMatch(words);
});

test.each([
  [[1.5, 1, 0.5], [3, 1, 1], /^Any of them fits.* 18% .* 2 engines/],
  [[6, 2, 3], [6, 3, 2], /choose mutable or ecs/],
  [[6, 2, 2], [14, 2, 2], /^Choose mutable or ecs.* records takes 84% in Two/],
  [[20, 4, 4], [20, 12, 12], /^Choose mutable or ecs, but none fits in Two/],
  [[20, 7, 20], [20, 20, 7], /^None fits in every engine.* mutable .* in Two.* ecs .* in One/],
])('a verdict holds in both engines, at %j and %j ms', (one, two, words) => {
  const runs = [run('One 1', heat('swarm', 1000, one)), run('Two 2', heat('swarm', 1000, two))];
  expect(said(runs)).toMatch(words);
});

test('a gap that one engine shows clearly is not called close for the noise in another', () => {
  const noisy = run(
    'Two',
    heat('swarm', 1000, [3, 2, 2]).with(0, row('swarm', 'records', 1000, 3, [0.6, 1.8, 0.6])),
  );
  expect(said([noisy])).toContain('too close to call');
  expect(said([run('One', heat('swarm', 1000, [6, 2, 2])), noisy])).toContain(
    'choose mutable or ecs',
  );
});

test('a verdict says when one engine alone ran, frames came late, or drawing does not fit', () => {
  const [records, ...others] = heat('swarm', 3000, [6, 4, 2]);
  const one = run(
    'One',
    heat('swarm', 1000, [2, 1, 1]),
    { ...records, figures: { ...records.figures, late: 0.05 } },
    others,
    heat('frame', 3000, [5, 5, 5]),
    row('render', 'renderer', 3000, 10),
  );
  expect(said([one, run('Two', heat('swarm', 1000, [5, 1, 1]))], 3000)).toMatch(
    /records, 5% .* late.* no time to draw.* Only One .* 2\.5×/,
  );
});

test('a size that was not measured gets no guess, unless a smaller one was already too slow', () => {
  const at3000 = (means) => said([run('One', heat('swarm', 1000, means))], 3000);
  expect(at3000([6, 4, 2])).toMatch(/^This case was not measured.* ecs.* 12%/);
  expect(at3000([30, 20, 10])).toMatch(/^None of them fits/);
});

test('the findings hold in every engine, whoever wins', () => {
  const engine = (small, large) =>
    run('', heat('swarm', 1000, small), heat('swarm', 30_000, large));
  const found = (...runs) => findings(runs).map((finding) => Object.values(finding).join(' '));
  const quick = engine([0.4, 0.1, 0.1], [1.5, 0.5, 1]);
  expect(found(quick)).toEqual([
    expect.stringContaining('Up to 30,000'),
    expect.stringMatching(/^Plain objects are as quick.* 0\.5× to 1×/),
    expect.stringMatching(/^Immutability costs.* 4×.* 3×/),
  ]);
  const other = engine([0.2, 0.4, 0.1], [9, 6, 3]);
  expect(found(quick, other)).toEqual([
    expect.stringContaining('Up to 1,000'),
    expect.stringMatching(/^Neither.* 0\.5× to 4×/),
    expect.stringMatching(/^Immutability does not always/),
  ]);
  expect(found(engine([0.4, 0.1, 0.1], [9, 6, 3]))[1]).toMatch(/^Neither.* Below 30,000/);
  expect(found(other)[1]).toMatch(/^The ECS is quicker/);
});

test('the step is found where each engine has it, or not at all', () => {
  const engine = (name, means) =>
    run(
      name,
      [4, 5, 8].map((kinds, i) => row('kinds', 'subclasses', kinds, means[i])),
    );
  expect(steps([engine('A', [1, 9, 10]), engine('B', [1, 1, 3]), engine('C', [2, 2, 3])])).toMatch(
    /9× from 4 to 5 kinds in A.* 3× from 5 to 8 kinds in B.* less than 2× in C/,
  );
});

test.each([
  [[9, 18], 'under 1,000'],
  [[1, 2], 'over 10,000'],
  [[1, 10], 'about 8,300 (8,100 to 8,500)'],
  [[1, 8.3], '9,800 to over 10,000'],
])('a capacity comes with its range, at %j ms', (means, words) => {
  const rows = [1000, 10_000].map((size, i) => row('swarm', 'ecs', size, means[i]));
  expect(capacity({ rows }, 'swarm', 'ecs')).toBe(words);
});

test('a capacity does not pass over a size that failed', () => {
  const failed = { case: 'swarm', entry: 'ecs', size: 2000 };
  const rows = [row('swarm', 'ecs', 1000, 1), failed, row('swarm', 'ecs', 3000, 3)];
  expect(capacity({ rows }, 'swarm', 'ecs')).toBe('over 1,000');
});

test('the address keeps a choice, takes one typed by hand, and names what is wrong', () => {
  const warnings = [];
  const read = (search) => choiceIn(search, (warning) => warnings.push(warning));
  const choice = { size: 30_000, still: true, rollback: true };
  expect([read(addressOf(choice)), workloadOf(choice).name]).toEqual([choice, 'still-rollback']);
  expect(read('?Entities=20k&amp;moving=Few&rollback=yes.')).toEqual(choice);
  expect(read('?entities=lots&rollback=yes')).toEqual({ ...USUAL_CHOICE, rollback: true });
  expect(read('?entities=1m').size).toBe(100_000);
  expect(warnings).toEqual([
    expect.stringMatching(/20,000.* shows 30,000/),
    expect.stringMatching(/entities must be a whole number.*"lots"/),
    expect.stringContaining('shows 100,000'),
  ]);
});
