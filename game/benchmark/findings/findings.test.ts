import { expect, test } from 'vitest';
import { summarise } from '../results/statistics.ts';
import { barChart } from './chart.ts';
import { capacity } from './engines.ts';
import { findings } from './findings.ts';

/** Makes a fake result for the `swarm` benchmark, with three times within 1% of `mean`. */
const row = (entry, size, mean, noise = [1, 1.01, 0.99]) => ({
  case: 'swarm',
  entry,
  size,
  figures: summarise(noise.map((factor) => ({ samples: [factor * mean], batch: 1 }))),
});

test('the summary of a run has a sentence for each size, whichever design wins', () => {
  const otherNoise = [1.01, 0.99, 1];
  const rows = [
    ...[row('mutable', 1000, 1), row('ecs', 1000, 2, otherNoise)],
    ...[row('mutable', 3000, 6), row('ecs', 3000, 3, otherNoise)],
  ];
  expect(findings([{ rows }]).map(({ claim, evidence }) => `${claim} ${evidence}`)).toEqual([
    expect.stringContaining('"mutable" means plain objects'),
    expect.stringMatching(/1,000 entities.* ECS took 2× as long as plain objects/),
    expect.stringMatching(/3,000 entities.* Plain objects took 2× as long as the ECS/),
  ]);
});

test('the chart has a bar in proportion to each time, and none for a design that failed', () => {
  const failed = { case: 'swarm', entry: 'records', size: 1000, problem: '<b>crashed</b>' };
  const rows = [row('mutable', 1000, 1), row('ecs', 1000, 3), failed];
  const svg = barChart({ rows }, [['swarm', 1000]]);
  const widths = [...svg.matchAll(/width="(\d+)" height="14"/g)].map(([, width]) => Number(width));
  expect(widths).toHaveLength(2);
  expect(widths[0] / widths[1]).toBeCloseTo(3, 1);
  expect(svg).toContain('aria-label="1,000 entities: ECS 3 ms, plain objects 1 ms."');
  expect(svg).not.toContain('crashed');
});

test.each([
  [[9, 18], 'under 1,000'],
  [[1, 2], 'over 10,000'],
  [[1, 10], 'about 8,300 (8,100 to 8,500)'],
  [[1, 8.3], '9,800 to over 10,000'],
])('the number of entities that fit in half a frame, for times of %j ms', (means, words) => {
  const rows = [1000, 10_000].map((size, i) => row('ecs', size, means[i]));
  expect(capacity({ rows }, 'swarm', 'ecs')).toBe(words);
});

test('the number of entities that fit ignores every size above one that failed', () => {
  const failed = { case: 'swarm', entry: 'ecs', size: 2000 };
  const rows = [row('ecs', 1000, 1), failed, row('ecs', 3000, 3)];
  expect(capacity({ rows }, 'swarm', 'ecs')).toBe('over 1,000');
});
