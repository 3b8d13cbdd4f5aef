/** A run on the visitor's machine, with its progress at the foot of the window. */

import { pageHost } from '../benchmark/browser/host.ts';
import type { Plan } from '../benchmark/harness/plan.ts';
import { runBenchmark } from '../benchmark/harness/run-benchmark.ts';
import { duration } from '../benchmark/results/format.ts';
import type { Run } from '../benchmark/results/run-file.ts';
import { byId, setText, show } from '../site/dom.ts';
import { tell } from '../site/notices.ts';

export function isRunning(): boolean {
  return !byId('running').hidden;
}

function setRunning(running: boolean): void {
  show(byId('running'), running);
  for (const id of ['measure', 'run']) byId<HTMLButtonElement>(id).disabled = running;
}

/** `update` gets the results so far, before each entry and at the end. */
export async function runHere(plan: Plan, update: (run: Run) => void): Promise<void> {
  const cancellation = new AbortController();
  const starter = document.activeElement as HTMLElement | null;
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
  );
  setRunning(false);
  starter?.focus({ preventScroll: true });
  update(run);
  tell(
    cancellation.signal.aborted
      ? 'Cancelled. The results so far are kept.'
      : 'The run is finished.',
  );
}
