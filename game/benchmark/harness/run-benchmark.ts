/** Runs a plan and collects the results. A `Host` starts the workers, in Node or in a browser. */
import { entitiesIn, prePlays } from '../catalogue.ts';
import { rowName } from '../results/format.ts';
import { type Row, RUN_FORMAT, RUN_VERSION, type Run } from '../results/run-file.ts';
import { lateShare, summarise } from '../results/statistics.ts';
import { effortOf, LEVELS, prePlayOf } from './effort.ts';
import type { GameSetup, Job, Measurement, Scenarios } from './job.ts';
import {
  type EntryGroup,
  type Environment,
  estimateMs,
  groupsOf,
  type Plan,
  roundsOf,
} from './plan.ts';

const WARM_UP: GameSetup = { size: 1000, still: false, prePlay: LEVELS.quick.prePlay };
/** One measurement may take `ms`, or `times` its estimated time if that is longer. */
const TIME_LIMIT = { ms: 120_000, times: 5 };
/**
 * The estimate of the time left uses the ratio of the real time so far to the expected time. Adding
 * this to both stops the first few measurements from changing the ratio much.
 */
const PRIOR_MS = 5000;

export const QUICK_RUN_NOTE =
  'A quick run has no time to play a long game first, so plain objects can look faster in a large swarm than they would in a full run.';
export const MISMATCH = 'not shown: its result differs from the results of the other entries';
const UNVERIFIED = 'not shown: no other entry has finished, so its result cannot be checked';

export interface Host extends Environment {
  readonly about: Pick<Run, 'engine' | 'machine' | 'timerResolutionMs'>;
  /** Creates the game to measure, in a new worker. Aborting `signal` ends the worker. */
  makeScenarios(setup: GameSetup, signal: AbortSignal): Promise<Scenarios>;
  /** Makes one measurement. Returns null if it must be repeated, as when the tab was hidden. */
  run(job: Job, signal: AbortSignal): Promise<Measurement | null>;
  /** Waits until a measurement can start, for example until the browser tab is visible. */
  ready?(signal: AbortSignal): Promise<void>;
  /** Keeps the device awake until the signal is aborted. */
  keepAwake?(runEnded: AbortSignal): void;
}

/** Thrown if the benchmark's code cannot be loaded. It stops the whole run. */
export class LoadError extends Error {}

export interface Progress {
  readonly label: string;
  /** The fraction of the run that is finished. */
  readonly done: number;
  readonly msLeft: number;
  readonly soFar: () => Run;
}

type EntryResults = EntryGroup['members'][number] & {
  readonly rounds: Measurement[];
  failure?: string;
};

/**
 * Returns the plan's results, or the results so far if `cancelled` is aborted. A failed measurement
 * is reported in its row, and the run continues. Only a `LoadError` stops it.
 */
export async function runBenchmark(
  plan: Plan,
  host: Host,
  onProgress: (progress: Progress) => void = () => {},
  cancelled: AbortSignal = new AbortController().signal,
): Promise<Run> {
  const { quick = false } = plan;
  const rounds = roundsOf(plan);
  const date = new Date().toISOString();
  const groups = groupsOf(plan, host).map((group) => ({
    ...group,
    members: group.members.map((member): EntryResults => ({ ...member, rounds: [] })),
  }));
  if (quick) host.notes.add(QUICK_RUN_NOTE);
  const soFar = (): Run => ({
    format: RUN_FORMAT,
    version: RUN_VERSION,
    date,
    ...host.about,
    quick,
    rounds,
    notes: [...host.notes],
    rows: groups.flatMap((group) => rowsOf(group, group.members)),
  });

  const scenarioCache = new Map<string, Scenarios>();
  async function scenariosFor(setup: GameSetup): Promise<Scenarios> {
    const key = JSON.stringify(setup);
    const scenarios = scenarioCache.get(key) ?? (await host.makeScenarios(setup, cancelled));
    scenarioCache.set(key, scenarios);
    return scenarios;
  }

  async function measure(
    { benchCase, size }: EntryGroup,
    { entry, costMs }: EntryResults,
  ): Promise<Measurement> {
    const setup = {
      size: entitiesIn(benchCase, size),
      still: benchCase.still ?? false,
      prePlay: prePlayOf(benchCase, quick),
    };
    const job = {
      measures: benchCase.measures,
      file: entry.file,
      entry: entry.same ?? entry.name,
      size,
      effort: effortOf(benchCase, size, quick),
      scenario: (await scenariosFor(setup))[prePlays(entry, size) ? 'opening' : 'played'],
      warmUp: (await scenariosFor(WARM_UP)).played,
    };
    const timeLimitMs = plan.timeLimitMs ?? Math.max(TIME_LIMIT.ms, TIME_LIMIT.times * costMs);
    for (;;) {
      await host.ready?.(cancelled);
      const measurement = await withTimeLimit(timeLimitMs, cancelled, (signal) =>
        host.run(job, signal),
      );
      if (measurement) return measurement;
    }
  }

  const started = performance.now();
  const totalMs = estimateMs(plan, host);
  let doneMs = 0;
  /** Measures each entry in `group` once. A different entry goes first in each round. */
  async function measureGroup(group: (typeof groups)[number], round: number): Promise<void> {
    const { benchCase, size, members } = group;
    for (let turn = 0; turn < members.length && !cancelled.aborted; turn++) {
      const member = members[(turn + round) % members.length];
      const name = rowName({ case: benchCase.name, entry: member.entry.name, size });
      const label = `round ${round + 1} of ${rounds}: ${name}`;
      const pace = (performance.now() - started + PRIOR_MS) / (doneMs + PRIOR_MS);
      onProgress({ label, done: doneMs / totalMs, msLeft: pace * (totalMs - doneMs), soFar });
      doneMs += member.costMs;
      try {
        if (!member.failure) member.rounds.push(await measure(group, member));
      } catch (error) {
        if (error instanceof LoadError) throw error;
        if (!cancelled.aborted) member.failure = (error as Error).message.slice(0, 500);
      }
    }
  }

  const ended = new AbortController();
  host.keepAwake?.(ended.signal);
  try {
    // Finish each round before measuring anything again. If the machine is slow for a minute, that
    // then affects a few measurements of each entry, and not all the measurements of one.
    for (let round = 0; round < rounds; round++)
      for (const group of groups) await measureGroup(group, round);
  } finally {
    ended.abort();
  }
  return soFar();
}

async function withTimeLimit<T>(
  ms: number,
  cancelled: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  cancelled.throwIfAborted();
  const stop = new AbortController();
  const giveUp = (): void =>
    stop.abort(new Error(`too slow: not finished after ${Math.round(ms) / 1000} s`));
  const timer = setTimeout(giveUp, ms);
  cancelled.addEventListener('abort', giveUp);
  try {
    return await work(stop.signal);
  } finally {
    clearTimeout(timer);
    cancelled.removeEventListener('abort', giveUp);
  }
}

/**
 * Returns the rows for a group's entries. The majority's hash is taken to be correct, and an entry
 * that ever reports another hash gets a problem in place of figures.
 */
function rowsOf({ benchCase, size }: EntryGroup, members: readonly EntryResults[]): Row[] {
  const finishers = members.filter(({ rounds }) => rounds.length > 0);
  const isVerified = finishers.length > 1 || members.length === 1;
  const isAwaited = members.some(({ rounds, failure }) => rounds.length === 0 && !failure);
  const votes = (digest: string): number =>
    finishers.filter(({ rounds }) => rounds[0].digest === digest).length;
  const majority = finishers
    .map(({ rounds }) => rounds[0].digest)
    .find((digest) => votes(digest) > finishers.length / 2);

  return members.flatMap(({ entry, rounds, failure }): Row[] => {
    const unit = benchCase.measures === 'bytes' ? 'bytes' : 'ms';
    const row = { case: benchCase.name, entry: entry.name, size, unit } as const;
    if (failure) return [{ ...row, problem: failure }];
    if (rounds.length === 0) return [];
    if (!isVerified) return isAwaited ? [] : [{ ...row, problem: UNVERIFIED }];
    if (rounds.some(({ digest }) => digest !== majority)) return [{ ...row, problem: MISMATCH }];
    const problem = rounds.map((round) => problemIn(round, unit)).find(Boolean);
    if (problem) return [{ ...row, problem }];
    const late = unit === 'ms' ? lateShare(rounds) : undefined;
    return [{ ...row, figures: { ...summarise(rounds), late } }];
  });
}

function problemIn({ samples, parts = {} }: Measurement, unit: Row['unit']): string | null {
  if (unit === 'ms')
    return samples.some((ms) => ms > 0) ? null : 'too fast for this timer to measure';
  return [...samples, ...Object.values(parts)].every((bytes) => bytes > 0)
    ? null
    : 'not shown: other memory was freed during the measurement, so the result was below zero';
}
