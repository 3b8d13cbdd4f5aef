/** Runs one job, inside its worker. */

import { mean } from '../results/statistics.ts';
import type { Job, Measurement, Subject, Timed, Weigh, Weighed } from './job.ts';
import { time } from './timed-swarm.ts';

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
  const { warmUpMs, lead, operations, leastMs } = job.effort;
  runFor(prepare(JSON.parse(job.warmUp), job.size), warmUpMs);
  const shortest = Math.max(SHORTEST_SAMPLE_MS, TIMER_STEPS * timerResolution());
  const subject = prepare(JSON.parse(job.scenario), job.size);

  let batch = Math.min(operations, Math.ceil(shortest / time(subject, lead)));
  let length = Math.floor(operations / batch);
  function sample(): Omit<Measurement, 'digest'> {
    subject.parts?.();
    const samples = Array.from({ length }, () => time(subject, batch));
    return { samples, batch, parts: subject.parts?.() };
  }
  let timed = sample();
  time(subject, operations % batch);
  const digest = subject.digest();

  // Every entry has now done the same work. One that was too quick to time well goes on alone.
  const sampleMs = (): number => mean(timed.samples) * batch;
  while (sampleMs() < shortest / 2 || sampleMs() * length < Math.max(leastMs, shortest)) {
    if (sampleMs() < shortest / 2) batch *= 2;
    else length *= 2;
    timed = sample();
  }
  return { ...timed, digest };
}

function runFor(subject: Subject, milliseconds: number): void {
  const started = performance.now();
  for (let done = 0; performance.now() - started < milliseconds; done += 1 + (done >> 2))
    time(subject, 1 + (done >> 2));
}
