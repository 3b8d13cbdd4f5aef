/** Runs the benchmark on the visitor's device, and shows its progress. */
import { pageHost } from '../benchmark/browser/host.ts';
import type { Plan } from '../benchmark/harness/plan.ts';
import { runBenchmark } from '../benchmark/harness/run-benchmark.ts';
import { duration, rowName } from '../benchmark/results/format.ts';
import type { Run } from '../benchmark/results/run-file.ts';
import { byId, setText, show } from '../site/dom.ts';
import { tell, warn } from '../site/notices.ts';

export function isRunning(): boolean {
  return !byId('running').hidden;
}

function setRunning(running: boolean): void {
  show(byId('running'), running);
  for (const id of ['measure', 'run']) byId<HTMLButtonElement>(id).disabled = running;
}

/** Tells the visitor how the run ended. It says "finished" only if nothing failed. */
function announce({ rows }: Run): void {
  const failed = rows.filter(({ problem }) => problem);
  if (failed.length === 0) tell('The run is finished.');
  else if (failed.length === rows.length) warn(`Nothing could be measured: ${failed[0].problem}.`);
  else
    warn(
      `${failed.length} of ${rows.length} measurements failed, starting with ${rowName(failed[0])}: ${failed[0].problem}.`,
    );
}

/** Runs a plan. Calls `update` with the results so far before each measurement, and at the end. */
export async function runHere(plan: Plan, update: (run: Run) => void): Promise<void> {
  const cancellation = new AbortController();
  const startButton = document.activeElement as HTMLElement | null;
  setRunning(true);
  byId('cancel').onclick = () => cancellation.abort();
  byId('cancel').focus();
  const run = await runBenchmark(
    plan,
    pageHost(),
    ({ label, done, msLeft, soFar }) => {
      byId<HTMLProgressElement>('progress').value = done;
      setText(byId('left'), `${duration(msLeft)} left`);
      setText(byId('doing'), label);
      update(soFar());
    },
    cancellation.signal,
  ).catch((error: Error) => void warn(error.message));
  setRunning(false);
  startButton?.focus({ preventScroll: true });
  if (!run) return;
  update(run);
  if (cancellation.signal.aborted)
    tell('The run was cancelled. Its results are kept, except where an earlier run got further.');
  else announce(run);
}
