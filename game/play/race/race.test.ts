import { expect, test, vi } from 'vitest';
import { TRIAL_INPUT, trialSwarm } from '../../benchmark/harness/timed-swarm.ts';
import { builds } from '../../builds.ts';
import { contest, sizesFor } from './contest.ts';
import { Heat } from './heat.ts';
import { agreement, standing, unfairness } from './result.ts';

const DESKTOP = sizesFor({ memory: 8, isHandheld: false });

/** A race on a clock of its own, between builds that take so many nanoseconds for each entity. */
async function raced(costs, { sizes = DESKTOP, loadingMs = () => 0, hash = () => 'same' } = {}) {
  let now = 0;
  const dropped = [];
  const racer = (build) => ({
    async load(size) {
      if (build === 'ecs') now += loadingMs(size);
    },
    async play(size) {
      if (build === 'ecs') now += 1500;
      const tickMs = (size * costs[build]) / 1e6;
      return { tickMs, hash: tickMs > 33 ? null : hash(build, size) };
    },
    dropOut: () => dropped.push(build),
  });
  const racers = { records: racer('records'), ecs: racer('ecs') };
  const heats = [];
  for await (const heat of contest(racers, sizes, () => now)) heats.push(heat);
  const figures = ['records', 'ecs'].map((build) => standing(heats, build).figure);
  return { heats, dropped, figures, now };
}

test('a build that falls behind drops out, and the other goes on', async () => {
  const { heats, dropped, figures } = await raced({ records: 400, ecs: 150 });
  expect([figures, dropped]).toEqual([
    ['30,000', '100,000'],
    ['records', 'ecs'],
  ]);
  expect(standing(heats, 'records').detail).toContain('At 50,000 it fell to 50 ticks');
  expect(heats.at(-1)).toEqual({ size: 150_000, finishes: { ecs: expect.anything() } });
  expect(agreement(heats).text).toMatch(/agreed in all 6 swarms .* up to 50,000/);
});

test('either build can win, or hold nothing', async () => {
  const { heats, figures } = await raced({ records: 200, ecs: 20_000 });
  expect(figures).toEqual(['70,000', 'Under 2,000']);
  expect(agreement(heats).text).toContain('no hashes were compared');
});

test('a hash that differs is reported', async () => {
  const hash = (build, size) => (size === 10_000 ? build : 'same');
  const { heats } = await raced({ records: 400, ecs: 150 }, { hash });
  expect(agreement(heats)).toEqual({ agrees: false, text: expect.stringContaining('10,000') });
});

test('a race ends within 30 seconds, and claims no limit that it did not find', async () => {
  const loadingMs = (size) => size / 20;
  const { now, figures } = await raced({ records: 1, ecs: 1 }, { loadingMs });
  expect(now).toBeLessThan(30_000);
  expect(figures).toEqual(['100,000 or more', '100,000 or more']);
});

test('a phone gets smaller swarms, and few cores get a warning', () => {
  const most = (memory, isHandheld) => sizesFor({ memory, isHandheld }).at(-1);
  expect([most(2, true), most(undefined, true), most(4, false), most(undefined, false)]).toEqual([
    50_000, 100_000, 100_000, 300_000,
  ]);
  expect([unfairness(2), unfairness(4)]).toEqual([expect.stringContaining('2 cores'), null]);
});

test.each(['records', 'ecs'])(
  "a heat on %s plays the benchmark's game, and sends part of it",
  async (build) => {
    const pictures = [];
    const framing = { room: { width: 400, height: 300 }, distance: 0.2 };
    vi.useFakeTimers();
    const playing = new Heat(build, 500).play(framing, (each) => pictures.push(each));
    await vi.runAllTimersAsync();
    vi.useRealTimers();
    const { hash } = await playing;
    const sim = builds.ecs(trialSwarm(500));
    for (let tick = 0; tick < 100; tick++) sim.step(TRIAL_INPUT);
    expect(hash).toBe(sim.hash());
    const { played, frame } = pictures.at(-1);
    expect([played, frame.tick, frame.x.length]).toEqual([90, 100, frame.count]);
    expect(frame.count).toBeLessThan(frame.population / 2);
  },
);
