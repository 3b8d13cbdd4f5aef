/**
 * The benchmarks that we run in JavaScriptCore. This file is bundled into one script, which runs
 * once for each measurement.
 */
import { entries as kinds } from '../../game/benchmark/cases/baselines/kinds.ts';
import { entries as queries } from '../../game/benchmark/cases/baselines/queries.ts';
import { entries as rollback } from '../../game/benchmark/cases/builds/rollback.ts';
import { entries as tick } from '../../game/benchmark/cases/builds/tick.ts';
import type { Job, Measurement, TimedEntries } from '../../game/benchmark/harness/job.ts';
import { measureTime } from '../../game/benchmark/harness/measure.ts';

export { timerResolution } from '../../game/benchmark/harness/measure.ts';

const FILES: Readonly<Record<string, TimedEntries>> = {
  'builds/tick': tick,
  'builds/rollback': rollback,
  'baselines/kinds': kinds,
  'baselines/queries': queries,
};

export function run(job: Job): Measurement {
  return measureTime(job, FILES[job.file]);
}
