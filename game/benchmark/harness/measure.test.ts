import { afterEach, expect, test, vi } from 'vitest';
import { mean } from '../results/statistics.ts';
import { measureTime } from './measure.ts';

afterEach(() => vi.restoreAllMocks());

const effort = { warmUpMs: 5, untimed: 100, operations: 401, minMs: 10 };
const JOB = { measures: 'time', entry: 'it', effort, scenario: '{}', warmUp: '{}' };

/**
 * Calls `measureTime` with a fake clock that advances `stepMs` at a time. `cost(n)` returns how
 * long call number `n` of the measured code takes.
 */
function measureOnClock(stepMs, cost) {
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => {
    clock += stepMs / 100;
    return Math.floor(clock / stepMs) * stepMs;
  });
  const it = () => {
    let runs = 0;
    return {
      run() {
        clock += cost(++runs);
      },
      digest: () => String(runs),
    };
  };
  return measureTime(JOB, { it });
}

test.each([
  ['is slow', 0.1, () => 3, 3],
  ['speeds up after the untimed operations', 0.1, (runs) => (runs <= 120 ? 0.3 : 0.003), 0.003],
  ['is measured by a clock with steps of 100 ms', 100, () => 0.05, 0.05],
])(
  'an operation that %s is timed accurately, and its digest is taken after a fixed number of runs',
  (_, step, cost, ms) => {
    const { samples, digest } = measureOnClock(step, cost);
    expect(mean(samples) / ms).toBeCloseTo(1, 1);
    expect(digest).toBe('501');
  },
);
