/** Measures the time or the memory that one entry uses. */

import { mean } from '../results/statistics.ts';
import type {
  Job,
  Measurement,
  MemoryEntries,
  ReadMemory,
  TimedEntries,
  TimedEntry,
} from './job.ts';

/**
 * The timer advances in steps, so very short times are inaccurate. A sample should last at least
 * TIMER_STEPS steps, and at least SHORTEST_SAMPLE_MS.
 */
const TIMER_STEPS = 20;
const SHORTEST_SAMPLE_MS = 0.005;

/** Returns the smallest time difference that `performance.now()` can show, in milliseconds. */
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

export async function measureMemory(
  job: Job,
  entries: MemoryEntries,
  readMemory: ReadMemory,
): Promise<Measurement> {
  // Run the code once first, so that the memory for its compiled form is not counted.
  await entries[job.entry](JSON.parse(job.warmUp), async () => 0);
  return entries[job.entry](JSON.parse(job.scenario), readMemory);
}

/**
 * Warms the code up, and then times it. Operations too short for the timer are timed in batches.
 */
export function measureTime(job: Job, entries: TimedEntries): Measurement {
  const prepare = entries[job.entry];
  const { warmUpMs, untimed, operations, minMs } = job.effort;
  runFor(prepare(JSON.parse(job.warmUp), job.size), warmUpMs);
  const shortest = Math.max(SHORTEST_SAMPLE_MS, TIMER_STEPS * timerResolution());
  const entry = prepare(JSON.parse(job.scenario), job.size);

  let batch = Math.min(operations, Math.ceil(shortest / time(entry, untimed)));
  let length = Math.floor(operations / batch);
  function sample(): Omit<Measurement, 'digest'> {
    entry.parts?.();
    const samples = Array.from({ length }, () => time(entry, batch));
    return { samples, batch, parts: entry.parts?.() };
  }
  let timed = sample();
  time(entry, operations % batch);
  const digest = entry.digest();

  // If the operations were too fast to time accurately, time more of them. This must come after
  // `digest`, because every entry must hash its result after the same number of operations.
  const sampleMs = (): number => mean(timed.samples) * batch;
  while (sampleMs() < shortest / 2 || sampleMs() * length < Math.max(minMs, shortest)) {
    if (sampleMs() < shortest / 2) batch *= 2;
    else length *= 2;
    timed = sample();
  }
  return { ...timed, digest };
}

function runFor(entry: TimedEntry, milliseconds: number): void {
  const started = performance.now();
  for (let done = 0; performance.now() - started < milliseconds; done += 1 + (done >> 2))
    time(entry, 1 + (done >> 2));
}

/** Returns the mean milliseconds per operation. */
function time(entry: TimedEntry, operations: number): number {
  const started = performance.now();
  for (let i = 0; i < operations; i++) entry.run();
  return (performance.now() - started) / operations;
}
