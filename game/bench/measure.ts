/** Runs one job, inside its worker. */
import { CLASSIC } from './catalogue.ts';
import type { Job, Measurement, Subject, Timed, Weigh, Weighed } from './job.ts';
import { median } from './statistics.ts';

/** How long an entry gets, as milliseconds or as operations times entities. */
const EFFORT = {
  quick: { warmUpMs: 80, repeatMs: 50, entityOperations: 400_000, fewest: 16, classicTicks: 4000 },
  full: {
    warmUpMs: 400,
    repeatMs: 300,
    entityOperations: 3_000_000,
    fewest: 40,
    classicTicks: 9000,
  },
};
const MOST_OPERATIONS = 10_000;
/** A sample is sized to last this many steps of the timer, and this long. */
const TIMER_STEPS = 20;
const SHORTEST_SAMPLE_MS = 0.005;

/** The smallest step that `performance.now()` takes here. */
export function timerResolution(): number {
  let smallest = Infinity;
  const deadline = performance.now() + 2;
  for (let last = performance.now(), steps = 0; last < deadline || steps < 2; ) {
    const now = performance.now();
    if (now > last) [smallest, steps] = [Math.min(smallest, now - last), steps + 1];
    last = now;
  }
  return smallest;
}

export async function measure(
  job: Job,
  entries: Timed | Weighed,
  weigh: Weigh,
): Promise<Measurement> {
  if (job.measures === 'bytes') {
    const entry = (entries as Weighed)[job.entry];
    // A rehearsal, so that compiled code is not weighed with the entities.
    await entry(JSON.parse(job.warmUp), async () => 0);
    return entry(JSON.parse(job.scenario), weigh);
  }
  const prepare = (entries as Timed)[job.entry];
  const effort = EFFORT[job.quick ? 'quick' : 'full'];
  runFor(prepare(JSON.parse(job.warmUp)), effort.warmUpMs);
  const subject = prepare(JSON.parse(job.scenario));

  const fixed =
    job.size === CLASSIC
      ? effort.classicTicks
      : Math.min(
          MOST_OPERATIONS,
          Math.max(effort.fewest, Math.round(effort.entityOperations / job.size)),
        );
  // A quarter more comes first and does not count: the heap has to grow to this size's needs.
  const each =
    job.measures === 'ticks' ? time(subject, fixed >> 2) : runFor(subject, effort.repeatMs / 2);
  const operations =
    job.measures === 'ticks' ? fixed : Math.max(5, Math.round(effort.repeatMs / each));
  const shortest = Math.max(SHORTEST_SAMPLE_MS, TIMER_STEPS * timerResolution());
  let batch = Math.min(operations, Math.ceil(shortest / each));
  const length = Math.floor(operations / batch);
  const sample = (): number[] => Array.from({ length }, () => time(subject, batch));

  subject.parts?.();
  let samples = sample();
  // A stall, or code not yet compiled, makes `each` too long. What can be repeated is timed again.
  while (job.measures === 'repeats' && median(samples) * batch < shortest / 2) {
    batch *= 2;
    samples = sample();
  }
  const parts = subject.parts?.();
  if (job.measures === 'ticks') time(subject, operations % batch);
  return { samples, batch, digest: subject.digest(), parts };
}

/** Milliseconds per operation. */
function time(subject: Subject, operations: number): number {
  const started = performance.now();
  for (let i = 0; i < operations; i++) subject.run();
  return (performance.now() - started) / operations;
}

function runFor(subject: Subject, milliseconds: number): number {
  const started = performance.now();
  let done = 0;
  while (performance.now() - started < milliseconds) {
    const operations = 1 + (done >> 2);
    time(subject, operations);
    done += operations;
  }
  return (performance.now() - started) / done;
}
