/** Bundled into one script, which a shell runs once for each of the benchmark's jobs. */
import { answer } from '../../game/bench/answer.ts';
import * as rollback from '../../game/bench/cases/builds/rollback.ts';
import * as tick from '../../game/bench/cases/builds/tick.ts';
import * as causes from '../../game/bench/cases/controls/causes.ts';
import * as kinds from '../../game/bench/cases/controls/kinds.ts';
import * as queries from '../../game/bench/cases/controls/queries.ts';
import type { Job, Timed } from '../../game/bench/job.ts';

export { timerResolution } from '../../game/bench/measure.ts';

const FILES: Readonly<Record<string, { entries: Timed }>> = {
  'builds/tick': tick,
  'builds/rollback': rollback,
  'controls/causes': causes,
  'controls/kinds': kinds,
  'controls/queries': queries,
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
