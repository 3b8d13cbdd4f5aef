import { afterEach, expect, test, vi } from 'vitest';
import { measure } from './measure.ts';
import { median } from './statistics.ts';

afterEach(() => vi.restoreAllMocks());

const JOB = { file: '', entry: 'it', size: 1000, quick: true, scenario: '{}', warmUp: '{}' };

/** On a pretend clock with steps of 0.1 ms, an operation that gets 100 times as quick after 120 runs. */
async function measureSpeedUp(measures) {
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => {
    clock += 0.001;
    return Math.floor(clock * 10) / 10;
  });
  const it = () => {
    let runs = 0;
    return {
      run() {
        runs++;
        clock += runs <= 120 ? 0.3 : 0.003;
      },
      digest: () => String(runs),
    };
  };
  return measure({ ...JOB, measures }, { it }, async () => 0);
}

test('an operation that speeds up after its trial is still resolved by a coarse timer', async () => {
  const { samples } = await measureSpeedUp('repeats');
  expect(median(samples)).toBeCloseTo(0.003, 3);
});

test('an operation that moves the world on runs a fixed number of times, whatever its speed', async () => {
  expect((await measureSpeedUp('ticks')).digest).toBe('500');
});
