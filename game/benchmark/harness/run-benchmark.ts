/** The one harness. Node and the browser each give it a Host, which knows how to start a worker. */
import { entitiesIn, playsIn } from '../catalogue.ts';
import { sizeName } from '../results/format.ts';
import { type Row, RUN_FORMAT, RUN_VERSION, type Run } from '../results/run-file.ts';
import { lateShare, summarise } from '../results/statistics.ts';
import { effortOf, LEVELS, playInOf } from './effort.ts';
import type { Job, Measurement, Scenarios, Setting } from './job.ts';
import {
  type EntryGroup,
  type Environment,
  estimateMs,
  groupsOf,
  type Plan,
  roundsOf,
} from './plan.ts';

const WARM_UP: Setting = { size: 1000, still: false, playIn: LEVELS.quick.playIn };
/** For one entry in one round: two minutes, or several times what it is expected to take. */
const PATIENCE = { ms: 120_000, times: 5 };
/** Until this much has been run, the estimate counts for more than the pace so far. */
const PRIOR_MS = 5000;

export const QUICK_RUN_NOTE =
  'A quick run has no time to play a long game first, which can flatter plain objects in a large swarm.';
export const MISMATCH = 'refused: it did not end with the same result as the other entries';
export const UNVERIFIED = 'not shown: no other entry has finished, to compare results with';

export interface Host extends Environment {
  readonly about: Pick<Run, 'engine' | 'machine' | 'timerResolutionMs'>;
  /** Each of these takes a fresh worker, and ends it if the signal fires. */
  makeScenarios(setting: Setting, signal: AbortSignal): Promise<Scenarios>;
  /** Null means that the measurement was disturbed, and should be made again. */
  run(job: Job, signal: AbortSignal): Promise<Measurement | null>;
  /** Waits until it is a fair time to measure. */
  ready?(signal: AbortSignal): Promise<void>;
}

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly done: number;
  readonly msLeft: number;
  readonly soFar: () => Run;
}

type EntryResults = EntryGroup['members'][number] & {
  readonly rounds: Measurement[];
  failure?: string;
};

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

  const made = new Map<string, Scenarios>();
  async function scenariosFor(setting: Setting): Promise<Scenarios> {
    const key = JSON.stringify(setting);
    const scenarios = made.get(key) ?? (await host.makeScenarios(setting, cancelled));
    made.set(key, scenarios);
    return scenarios;
  }

  async function measure(
    { subject, size }: EntryGroup,
    { entry, costMs }: EntryResults,
  ): Promise<Measurement> {
    const setting = {
      size: entitiesIn(subject, size),
      still: subject.still ?? false,
      playIn: playInOf(subject, quick),
    };
    const job = {
      measures: subject.measures,
      file: entry.file,
      entry: entry.same ?? entry.name,
      size,
      effort: effortOf(subject, size, quick),
      scenario: (await scenariosFor(setting))[playsIn(entry, size) ? 'opening' : 'played'],
      warmUp: (await scenariosFor(WARM_UP)).played,
    };
    const patienceMs = plan.patienceMs ?? Math.max(PATIENCE.ms, PATIENCE.times * costMs);
    for (;;) {
      await host.ready?.(cancelled);
      const measurement = await within(patienceMs, cancelled, (signal) => host.run(job, signal));
      if (measurement) return measurement;
    }
  }

  const started = performance.now();
  const totalMs = estimateMs(plan, host);
  let doneMs = 0;
  // Rounds are outermost, so that a slow minute on the machine widens intervals instead of picking a loser.
  for (let round = 0; round < rounds; round++) {
    for (const group of groups) {
      const { subject, size, members } = group;
      for (let turn = 0; turn < members.length && !cancelled.aborted; turn++) {
        const member = members[(turn + round) % members.length];
        const label = `round ${round + 1} of ${rounds}: ${subject.name}, ${member.entry.name}, ${sizeName(size, subject)}`;
        const pace = (performance.now() - started + PRIOR_MS) / (doneMs + PRIOR_MS);
        onProgress({ label, done: doneMs / totalMs, msLeft: pace * (totalMs - doneMs), soFar });
        doneMs += member.costMs;
        try {
          if (!member.failure) member.rounds.push(await measure(group, member));
        } catch (error) {
          if (!cancelled.aborted) member.failure = (error as Error).message.slice(0, 500);
        }
      }
    }
  }
  if (cancelled.aborted)
    host.notes.add('The run was cancelled, so results have fewer rounds or are missing.');
  return soFar();
}

async function within<T>(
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

/** An entry's figures are shown only if its result is that of most entries, in every round. */
function rowsOf({ subject, size }: EntryGroup, members: readonly EntryResults[]): Row[] {
  const finishers = members.filter(({ rounds }) => rounds.length > 0);
  const isVerified = finishers.length > 1 || members.length === 1;
  const votes = (digest: string): number =>
    finishers.filter(({ rounds }) => rounds[0].digest === digest).length;
  const agreed = finishers
    .map(({ rounds }) => rounds[0].digest)
    .find((digest) => votes(digest) > finishers.length / 2);

  return members.flatMap(({ entry, rounds, failure }): Row[] => {
    const unit = subject.measures === 'bytes' ? 'bytes' : 'ms';
    const row = { case: subject.name, entry: entry.name, size, unit } as const;
    if (failure) return [{ ...row, problem: failure }];
    if (rounds.length === 0) return [];
    if (!isVerified) return [{ ...row, problem: UNVERIFIED }];
    if (rounds.some(({ digest }) => digest !== agreed)) return [{ ...row, problem: MISMATCH }];
    const problem = rounds.map((round) => flawIn(round, unit)).find(Boolean);
    if (problem) return [{ ...row, problem }];
    const late = unit === 'ms' ? lateShare(rounds) : undefined;
    return [{ ...row, figures: { ...summarise(rounds), late } }];
  });
}

function flawIn({ samples, parts = {} }: Measurement, unit: Row['unit']): string | null {
  if (unit === 'ms') return samples.some((ms) => ms > 0) ? null : 'too quick for this timer';
  return [...samples, ...Object.values(parts)].every((bytes) => bytes > 0)
    ? null
    : 'no figure: other memory was freed meanwhile, so a weighing came out below zero';
}
