import { describe, expect, test } from 'vitest';
import { stir } from '../../../shared/maths/random.ts';
import { isClear } from '../findings/ranking.ts';
import { amount, rounded } from './format.ts';
import { lateShare, meanOf, pairedRatio, summarise, unpairedRatio } from './statistics.ts';

const figures = (...rounds) =>
  summarise(rounds.map((samples) => ({ samples: [samples].flat(), batch: 1, digest: '' })));

test('three rounds give the mean, median, percentile and interval that were worked out by hand', () => {
  const found = figures([1, 1, 10], [2, 2, 2], [3, 4, 5]);
  expect(found).toMatchObject({ mean: 3.333, roundMeans: [4, 2, 4], median: 2, p99: 10 });
  // The rounds are 120%, 60% and 120% of their mean, so the standard error is 0.2 of the mean. The
  // interval is the mean divided and multiplied by e^(4.303 × 0.2), where 4.303 is Student's t for
  // three rounds.
  expect(meanOf(found).interval).toEqual([1.41, 7.881]);
});

test('comparing round by round shows a difference that a busy machine would otherwise hide', () => {
  const [slow, fast] = [figures(1.4, 2.9, 1.5, 2.7, 1.4), figures(1, 2, 1.1, 2, 1)];
  expect([isClear(pairedRatio(slow, fast)), isClear(unpairedRatio(slow, fast))]).toEqual([
    true,
    false,
  ]);
});

test('one round, or rounds that a coarse timer made equal, give no interval and no winner', () => {
  for (const rounds of [1, 3]) {
    const ratio = pairedRatio(
      figures(...Array(rounds).fill(200)),
      figures(...Array(rounds).fill(100)),
    );
    expect([ratio, isClear(ratio)]).toEqual([{ value: 2, interval: null }, false]);
  }
});

test('operations that take over a frame are counted, unless several were timed together', () => {
  expect(lateShare([{ samples: [1, 1, 1, 20], batch: 1 }])).toBe(0.25);
  expect(lateShare([{ samples: [1, 1], batch: 4 }])).toBe(0);
  expect(lateShare([{ samples: [1, 5], batch: 4 }])).toBeUndefined();
});

describe('on simulated timings, a 95% interval contains the true value about 95% of the time', () => {
  const TRIALS = 3000;
  let draws = 0;
  const uniform = () => ((stir(stir(7, draws++), 1) >>> 0) + 0.5) / 2 ** 32;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  /** Each function returns a random factor that averages 1. */
  const NOISES = {
    even: () => Math.exp(0.1 * normal() - 0.005),
    'now and then a stall': () =>
      (Math.exp(0.1 * normal() - 0.005) * (uniform() < 0.2 ? 1.5 : 1)) / 1.1,
  };
  const holds = ({ interval: [low, high] }, truth) => low <= truth && truth <= high;

  test.each(Object.keys(NOISES).flatMap((noise) => [3, 5, 12].map((rounds) => [rounds, noise])))(
    '%i rounds, noise: %s',
    (length, name) => {
      const noise = NOISES[name];
      const covered = [0, 0, 0];
      for (let trial = 0; trial < TRIALS; trial++) {
        // Simulate a busy machine: in each round, both measurements slow down by the same factor.
        const loads = Array.from({ length }, () => Math.exp(0.25 * normal()));
        const [a, b] = [1.4, 1].map((cost) =>
          figures(...loads.map((load) => cost * load * noise())),
        );
        const [c, d] = [1.4, 1].map((cost) => figures(...loads.map(() => cost * noise())));
        covered[0] += holds(pairedRatio(a, b), 1.4);
        covered[1] += holds(meanOf(c), 1.4);
        covered[2] += holds(unpairedRatio(c, d), 1.4);
      }
      const [paired, single, unpaired] = covered.map((count) => count / TRIALS);
      expect(paired).toBeGreaterThan(0.93);
      expect(paired).toBeLessThan(0.97);
      // A small sample may contain no stall, so with stalls its interval misses more often.
      expect(single).toBeGreaterThan(name === 'even' ? 0.93 : 0.85);
      expect(unpaired).toBeGreaterThan(0.94);
    },
  );
});

test('a time is shown in ns, µs or ms, according to its size', () => {
  expect([0.00004, 0.04, 4].map((ms) => amount(ms))).toEqual(['40 ns', '40 µs', '4 ms']);
});

test('a time has the same digits in every unit', () => {
  for (let microseconds = 100; microseconds < 990; microseconds++) {
    const ms = microseconds / 1000;
    expect(amount(ms)).toBe(`${Math.round(1000 * Number(rounded(ms)))} µs`);
  }
});
