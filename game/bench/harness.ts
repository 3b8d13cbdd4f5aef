/** The one harness. Node and the browser each give it a Host, which knows how to start a worker. */
import { CASES, type Case, type Entry } from './catalogue.ts';
import type { Job, Measurement } from './job.ts';
import { type Row, RUN_FORMAT, type Run } from './results.ts';
import { summarise } from './statistics.ts';

const WARM_UP_SIZE = 1000;
/** For one entry in one round. */
const PATIENCE_MS = 120_000;

export interface Host {
  readonly about: Pick<Run, 'engine' | 'machine' | 'timerResolutionMs'>;
  /** Anything that a reader of the results should know. */
  readonly notes: Set<string>;
  /** Why an entry cannot run here, if it cannot. */
  obstacle(subject: Case, entry: Entry, quick: boolean): string | null;
  /** Each of these takes a fresh worker, and ends it if the signal fires. */
  makeScenario(size: number, signal: AbortSignal): Promise<string>;
  /** Null means that the measurement was disturbed, and should be made again. */
  run(job: Job, signal: AbortSignal): Promise<Measurement | null>;
  /** Waits until it is a fair time to measure. */
  ready?(signal: AbortSignal): Promise<void>;
}

export interface Plan {
  readonly quick?: boolean;
  readonly rounds?: number;
  readonly cases?: readonly Case[];
  /** In place of each swarm case's own sizes. */
  readonly sizes?: readonly number[];
  /** Adds the large sizes up to this. */
  readonly upTo?: number;
  readonly patienceMs?: number;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
  readonly label: string;
  readonly soFar: () => Run;
}

/** The entries of one case at one size, which must all end equal. */
interface Heat {
  readonly subject: Case;
  readonly size: number;
  readonly lanes: { readonly entry: Entry; readonly rounds: Measurement[]; failure?: string }[];
}

export async function runBenchmark(
  plan: Plan,
  host: Host,
  onProgress: (progress: Progress) => void = () => {},
  cancelled: AbortSignal = new AbortController().signal,
): Promise<Run> {
  const { quick = false, rounds = quick ? 3 : 5, patienceMs = PATIENCE_MS } = plan;
  const date = new Date().toISOString();
  const heats = planHeats(plan, host);
  const soFar = (): Run => {
    const rows = heats.flatMap(rowsOf);
    return {
      format: RUN_FORMAT,
      version: 1,
      date,
      ...host.about,
      quick,
      rounds,
      notes: [...host.notes],
      rows,
    };
  };

  const scenarios = new Map<number, string>();
  async function scenarioFor(size: number): Promise<string> {
    const scenario = scenarios.get(size) ?? (await host.makeScenario(size, cancelled));
    scenarios.set(size, scenario);
    return scenario;
  }

  const total = rounds * heats.reduce((sum, { lanes }) => sum + lanes.length, 0);
  let done = 0;
  // Rounds are outermost, so that a slow minute on the machine widens intervals instead of picking a loser.
  for (let round = 0; round < rounds; round++) {
    for (const { subject, size, lanes } of heats) {
      for (let turn = 0; turn < lanes.length && !cancelled.aborted; turn++) {
        const lane = lanes[(turn + round) % lanes.length];
        const { name: entry, file } = lane.entry;
        const label = `round ${round + 1} of ${rounds}: ${subject.name}, ${entry}${size ? `, ${size} entities` : ''}`;
        onProgress({ done: done++, total, label, soFar });
        if (lane.failure) continue;
        try {
          const starts = {
            scenario: await scenarioFor(size),
            warmUp: await scenarioFor(WARM_UP_SIZE),
          };
          const job = { measures: subject.measures, file, entry, size, quick, ...starts };
          while (lane.rounds.length === round) {
            await host.ready?.(cancelled);
            const measurement = await within(patienceMs, cancelled, (signal) =>
              host.run(job, signal),
            );
            if (measurement) lane.rounds.push(measurement);
          }
        } catch (error) {
          if (!cancelled.aborted) lane.failure = (error as Error).message.slice(0, 500);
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
  const giveUp = (): void => stop.abort(new Error(`too slow: not finished after ${ms / 1000} s`));
  const timer = setTimeout(giveUp, ms);
  cancelled.addEventListener('abort', giveUp);
  try {
    return await work(stop.signal);
  } finally {
    clearTimeout(timer);
    cancelled.removeEventListener('abort', giveUp);
  }
}

function planHeats({ quick = false, cases = CASES, sizes, upTo = 0 }: Plan, host: Host): Heat[] {
  return cases.flatMap((subject) => {
    const entries = subject.entries.filter((entry) => {
      const obstacle = host.obstacle(subject, entry, quick);
      if (obstacle) host.notes.add(obstacle);
      return !obstacle;
    });
    // Asked for by name, a case runs even if a quick run would leave it out.
    const isQuick = quick && (subject.quickSizes.length > 0 || cases === CASES);
    const own = [
      ...(isQuick ? subject.quickSizes : subject.sizes),
      ...(subject.largeSizes ?? []).filter((size) => size <= upTo),
    ];
    const chosen =
      sizes && subject.name !== 'classic' && own.length > 0 ? [...new Set(sizes)] : own;
    return chosen.map((size) => ({
      subject,
      size,
      lanes: entries
        .filter(({ onlyAt }) => sizes || !onlyAt || onlyAt.includes(size))
        .map((entry) => ({ entry, rounds: [] })),
    }));
  });
}

export const MISMATCH = 'refused: it did not end in the same state as the other entries';

/** An entry's time is shown only if its outcome is that of most entries, in every round. */
function rowsOf({ subject, size, lanes }: Heat): Row[] {
  const finishers = lanes.filter(({ rounds }) => rounds.length > 0);
  const isWitnessed = finishers.length > 1 || lanes.length === 1;
  const votes = (digest: string): number =>
    finishers.filter(({ rounds }) => rounds[0].digest === digest).length;
  const agreed = finishers
    .map(({ rounds }) => rounds[0].digest)
    .find((digest) => votes(digest) > finishers.length / 2);

  return lanes.flatMap(({ entry, rounds, failure }): Row[] => {
    const row = {
      case: subject.name,
      entry: entry.name,
      size,
      unit: subject.measures === 'bytes' ? 'bytes' : 'ms',
    } as const;
    if (failure) return [{ ...row, problem: failure }];
    if (rounds.length === 0) return [];
    if (!isWitnessed)
      return [
        { ...row, problem: 'not shown: no other entry has finished, to compare outcomes with' },
      ];
    if (rounds.some(({ digest }) => digest !== agreed)) return [{ ...row, problem: MISMATCH }];
    const figures = summarise(rounds);
    return [
      figures.median > 0 ? { ...row, figures } : { ...row, problem: 'too quick for this timer' },
    ];
  });
}
