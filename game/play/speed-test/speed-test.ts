/** The Speed test dialog. It runs one benchmark case on both builds and on plain objects. */
import './speed-test.css';
import { grouped } from '../../../shared/formats/check.ts';
import { pageHost } from '../../benchmark/browser/host.ts';
import { casesNamed, DESIGN_LABELS, type Design } from '../../benchmark/catalogue.ts';
import { rankingSentence } from '../../benchmark/findings/ranking.ts';
import { type Progress, runBenchmark } from '../../benchmark/harness/run-benchmark.ts';
import { duration, range, rounded } from '../../benchmark/results/format.ts';
import { figuresOf, type Run } from '../../benchmark/results/run-file.ts';
import { meanOf } from '../../benchmark/results/statistics.ts';
import { button, element, setText, show } from '../../site/dom.ts';

const CASE = 'swarm';
const ENTITIES = 3000;
/**
 * This takes about 20 seconds. It avoids the benchmark's quick mode, so that the result can be
 * compared with the published ones.
 */
const PLAN = { cases: casesNamed(CASE), sizes: [ENTITIES], rounds: 5 };
const ABOUT = `This test times one tick (one update of the game) with ${grouped(ENTITIES)} entities, in both builds and with plain objects. A shorter bar is faster.`;
const ABOUT_RANGES =
  'The true time is probably within the range in brackets. If the timings vary too much, close other programs and run the test again.';

/** Shows the dialog and starts the test. The promise resolves when the dialog is closed. */
export async function openSpeedTest(): Promise<void> {
  let cancellation = new AbortController();
  let finished: Run | undefined;
  const bars = element('div', { class: 'speed-bars' });
  const progress = element('progress', { 'aria-label': 'Progress of the test' });
  const status = element('p', { role: 'status' });
  const action = button('Cancel', () => (progress.hidden ? runTest() : cancellation.abort()));
  const link = element('a', { href: 'bench.html' }, 'See the full benchmark');
  const title = element('h2', { id: 'speed-test-name' }, 'Speed test');
  const dialog = element(
    'dialog',
    { id: 'speed-test', 'aria-labelledby': title.id },
    element('form', { method: 'dialog' }, title, element('button', { type: 'submit' }, 'Close')),
    element('p', {}, ABOUT),
    element('div', { class: 'speed-results' }, bars, element('div', {}, progress, status)),
    element('div', { class: 'speed-actions' }, action, link),
    element('p', { class: 'hint' }, ABOUT_RANGES),
  );

  function showProgress({ done, msLeft, soFar }: Progress): void {
    progress.value = done;
    setText(status, `Measuring: ${duration(msLeft)} left.`);
    bars.replaceChildren(...barsOf(soFar()));
  }

  async function runTest(): Promise<void> {
    cancellation = new AbortController();
    progress.value = 0;
    show(progress, true);
    setText(action, 'Cancel');
    try {
      const run = await runBenchmark(PLAN, pageHost(), showProgress, cancellation.signal);
      const isCancelled = cancellation.signal.aborted;
      if (!isCancelled) finished = run;
      bars.replaceChildren(...barsOf(finished ?? run));
      const earlier = finished ? ` The last finished test is shown. ${conclusion(finished)}` : '';
      setText(status, isCancelled ? `The test was cancelled.${earlier}` : conclusion(run));
    } catch (error) {
      setText(status, (error as Error).message);
    }
    show(progress, false);
    setText(action, 'Run again');
  }

  document.body.append(dialog);
  dialog.showModal();
  runTest();
  await new Promise((resolve) => dialog.addEventListener('close', resolve));
  cancellation.abort();
  dialog.remove();
}

function conclusion(run: Run): string {
  const failed = run.rows.find(({ problem }) => problem);
  if (!failed) return rankingSentence(run, CASE, ENTITIES);
  return `The test could not measure ${DESIGN_LABELS[failed.entry as Design]} (${failed.problem}).`;
}

/** Returns three grid cells for each design: its name, its mean time per tick, and a bar. */
function barsOf(run: Run): HTMLElement[] {
  const longest = Math.max(...run.rows.map(({ figures }) => figures?.mean ?? 0));
  return Object.entries(DESIGN_LABELS).flatMap(([design, label]) => {
    const figures = figuresOf(run, CASE, design, ENTITIES);
    const ms = figures?.mean;
    const bar = element('i');
    bar.style.width = `${ms ? (100 * ms) / longest : 0}%`;
    bar.style.background = `var(--${design}, #d79bff)`;
    const time = element('span', {}, ms ? `${rounded(ms)} ms` : '–');
    const mean = figures && meanOf(figures);
    if (mean?.interval) time.append(element('small', {}, ` (${range(mean, rounded)})`));
    return [element('b', {}, label), time, bar];
  });
}
