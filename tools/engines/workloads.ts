/** Bundled into one script, which a shell runs once for each of the benchmark's jobs. */

import * as causes from '../../game/benchmark/cases/baselines/causes.ts';
import * as kinds from '../../game/benchmark/cases/baselines/kinds.ts';
import * as queries from '../../game/benchmark/cases/baselines/queries.ts';
import * as rollback from '../../game/benchmark/cases/builds/rollback.ts';
import * as tick from '../../game/benchmark/cases/builds/tick.ts';
import { answer } from '../../game/benchmark/harness/handle-request.ts';
import type { Job, Timed } from '../../game/benchmark/harness/job.ts';

export { timerResolution } from '../../game/benchmark/harness/measure.ts';

const FILES: Readonly<Record<string, { entries: Timed }>> = {
  'builds/tick': tick,
  'builds/rollback': rollback,
  'baselines/causes': causes,
  'baselines/kinds': kinds,
  'baselines/queries': queries,
};

export async function run(job: Job): Promise<string> {
  return JSON.stringify(
    await answer(
      { job },
      async (file) => FILES[file],
      async () => 0,
    ),
  );
}
