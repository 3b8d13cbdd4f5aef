/** The rules of the race: ever larger swarms, until no build keeps up, or memory or time runs out. */
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { TICK_MS } from '../../site/clock.ts';
import { type Finish, LONGEST_HEAT_MS } from './heat.ts';

const SIZES = [2, 5, 10, 20, 30, 50, 70, 100, 150, 200, 300].map((thousands) => thousands * 1000);
const LONGEST_RACE_MS = 30_000;

export interface Racer {
  load(size: number): Promise<unknown>;
  play(size: number): Promise<Finish>;
  dropOut(): void;
}

/** One size, and how each build that was still in the race did. */
export interface HeatResult {
  readonly size: number;
  readonly finishes: Partial<Record<BuildName, Finish>>;
}

export interface Device {
  /** In gigabytes. Only Chromium tells. */
  readonly memory: number | undefined;
  readonly isHandheld: boolean;
}

/** At 100,000 the two workers need about a quarter of a gigabyte, which a phone's tab can spare. */
export function sizesFor({ memory = Infinity, isHandheld }: Device): number[] {
  const most = memory <= 2 ? 50_000 : memory <= 4 || isHandheld ? 100_000 : Infinity;
  return SIZES.filter((size) => size <= most);
}

export function keptUp({ tickMs, hash }: Finish): boolean {
  return hash !== null && tickMs <= TICK_MS;
}

/** Gives each heat as it ends, so that a race which is stopped still has its results so far. */
export async function* contest(
  racers: Readonly<Record<BuildName, Racer>>,
  sizes: readonly number[],
  now = (): number => performance.now(),
): AsyncGenerator<HeatResult> {
  const deadline = now() + LONGEST_RACE_MS;
  let running: readonly BuildName[] = BUILD_NAMES;
  let loadingMsEach = 0;
  for (const size of sizes) {
    const started = now();
    if (running.length === 0 || started + loadingMsEach * size + LONGEST_HEAT_MS > deadline) return;
    // Neither plays while the other is still loading.
    await Promise.all(running.map((build) => racers[build].load(size)));
    // The first heat also waits for the workers to arrive.
    if (size !== sizes[0]) loadingMsEach = (now() - started) / size;
    const finishes = await Promise.all(
      running.map(async (build) => {
        const finish = await racers[build].play(size);
        if (!keptUp(finish)) racers[build].dropOut();
        return [build, finish] as const;
      }),
    );
    running = finishes.filter(([, finish]) => keptUp(finish)).map(([build]) => build);
    yield { size, finishes: Object.fromEntries(finishes) };
  }
}
