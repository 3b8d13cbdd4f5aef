/**
 * The benchmark page. It shows results that were recorded earlier, runs the benchmark on the
 * visitor's device, and imports and exports files of results.
 */
import { clipped } from '../../shared/formats/check.ts';
import { checkFileSize } from '../../shared/formats/json.ts';
import { pageEnvironment, pageHost } from '../benchmark/browser/host.ts';
import { CASES, casesNamed, PAGE_CASES, WORKLOADS } from '../benchmark/catalogue.ts';
import { estimateMs, type Plan } from '../benchmark/harness/plan.ts';
import { runBenchmark, UNVERIFIED } from '../benchmark/harness/run-benchmark.ts';
import chromium from '../benchmark/recorded/chromium.json';
import firefox from '../benchmark/recorded/firefox.json';
import jsc from '../benchmark/recorded/jsc.json';
import node from '../benchmark/recorded/node.json';
import { toCsv } from '../benchmark/results/csv.ts';
import { conditions, duration, rowName } from '../benchmark/results/format.ts';
import { merged, notesOn, type Run, readRun } from '../benchmark/results/run-file.ts';
import { byId, download, element, setText } from '../site/dom.ts';
import { attempt, tell, warn } from '../site/notices.ts';
import { fillForm, readForm, showAnswer } from './answer-view.ts';
import { CaseView } from './case-view.ts';
import { fromQueryString, toQueryString, workloadOf } from './choice.ts';
import { isRunning, runHere } from './running.ts';

declare global {
  interface Window {
    /** `npm run bench:record` calls this function to run the benchmark in a browser. */
    runBenchmark(plan: Plan): Promise<Run>;
  }
}

/** The longer benchmark runs that a visitor can start in the page's "All the results" section. */
const PLANS: Readonly<Record<string, Plan & { title: string }>> = {
  quick: { title: 'Quick', cases: PAGE_CASES, quick: true },
  workloads: { title: 'Whole ticks', cases: WORKLOADS },
  loops: { title: 'Kinds and queries', cases: casesNamed('kinds', 'queries'), rounds: 3 },
  full: { title: 'Everything', cases: PAGE_CASES },
  large: { title: 'Up to 500,000 entities', cases: PAGE_CASES, upTo: 500_000 },
};

/**
 * Every set of benchmark results that the page can show. Visitors choose a set from a `<select>`
 * menu. Each key in this map is the `value` of one `<option>` in that menu.
 */
const runs = new Map(Object.entries({ chromium, node, firefox, jsc }) as [string, Run][]);
const recorded = [...runs.values()];
const shownMenu = byId<HTMLSelectElement>('shown');
const comparedMenu = byId<HTMLSelectElement>('compared');
const views = CASES.map((subject) => new CaseView(subject));

/** Stores a set of benchmark results. A new `key` is also added to the page's menus of results. */
function addRun(key: string, label: string, run: Run): void {
  if (!runs.has(key))
    for (const menu of [shownMenu, comparedMenu]) menu.append(new Option(label, key));
  runs.set(key, run);
}

function shownRun(): Run {
  return runs.get(shownMenu.value) ?? recorded[0];
}

function refresh(): void {
  const run = shownRun();
  const other = runs.get(comparedMenu.value);
  const failures = run.rows
    .filter(({ problem }) => problem && !(isRunning() && problem === UNVERIFIED))
    .map((row) => `${rowName(row)}: ${row.problem}.`);
  setText(
    byId('conditions'),
    `${conditions(run)}.${other ? ` Compared with ${conditions(other)}.` : ''}`,
  );
  byId('notes').replaceChildren(
    ...[...failures, ...new Set([run, other ?? run].flatMap(notesOn))].map((text) =>
      element('li', {}, text),
    ),
  );
  showAnswer(run, recorded);
  for (const view of views) view.show(run, other);
}

/**
 * Runs the benchmark on this device, and merges the new results with the device's earlier results.
 * Quick results are never merged with full results. They are not comparable, because the quick
 * benchmark plays fewer ticks before timing starts.
 */
function measure(plan: Plan): Promise<void> {
  const [key, label] = plan.quick ? ['quick', 'This device, quick'] : ['full', 'This device'];
  const earlier = runs.get(key);
  let isFirst = true;
  return runHere(plan, (run) => {
    if (run.rows.length === 0) return;
    addRun(key, label, merged(earlier, run));
    if (isFirst) shownMenu.value = key;
    isFirst = false;
    refresh();
  });
}

/**
 * Returns the plan for benchmarking the game that the visitor described in the page's form. The
 * plan uses the same settings as our published results, but repeats each measurement fewer times.
 */
function chosenPlan(): Plan {
  return { cases: [workloadOf(readForm())], sizes: [readForm().size], rounds: 3 };
}

function showEstimate(): void {
  const ms = estimateMs(chosenPlan(), pageEnvironment());
  setText(byId('measure'), `Measure this device (${duration(ms)})`);
}

function importRun(file: File | undefined): void {
  if (!file) return;
  const name = clipped(file.name);
  void attempt(`Could not import “${name}”.`, async () => {
    checkFileSize(file.size);
    const run = readRun(new Uint8Array(await file.arrayBuffer()));
    const key = `imported-${runs.size}`;
    addRun(key, `Imported: ${name}`, run);
    comparedMenu.value = key;
    refresh();
    tell(`Imported “${name}”. The tables now compare with it.`);
  });
}

/**
 * Finds the element named after the `#` in the URL, opens every `<details>` that contains it, and
 * scrolls to it.
 */
function revealAnchor(): void {
  const target = document.getElementById(location.hash.slice(1));
  for (let box = target; box; box = box.parentElement)
    if (box instanceof HTMLDetailsElement) box.open = true;
  target?.scrollIntoView();
}

byId('cases').append(...views.map(({ root }) => root));
for (const [key, plan] of Object.entries(PLANS))
  byId('plan').append(
    new Option(`${plan.title}: ${duration(estimateMs(plan, pageEnvironment()))}`, key),
  );
fillForm(fromQueryString(location.search, warn));
showEstimate();
refresh();
// If the URL describes a game to benchmark, scroll to the results for that game.
if (/entities=|moving=|rollback=/i.test(location.search)) byId('answer').scrollIntoView();
revealAnchor();

const picker = byId<HTMLInputElement>('picker');
picker.addEventListener('change', () => {
  importRun(picker.files?.[0]);
  picker.value = '';
});
byId('choice').addEventListener('input', () => {
  history.replaceState(null, '', toQueryString(readForm()));
  showEstimate();
  showAnswer(shownRun(), recorded);
});
for (const menu of [shownMenu, comparedMenu]) menu.addEventListener('change', refresh);
window.addEventListener('hashchange', revealAnchor);
byId('measure').addEventListener('click', () => measure(chosenPlan()));
byId('run').addEventListener('click', () => measure(PLANS[byId<HTMLSelectElement>('plan').value]));
byId('import').addEventListener('click', () => picker.click());
byId('json').addEventListener('click', () =>
  download('twin-rocks-benchmark.json', JSON.stringify(shownRun(), null, 2)),
);
byId('csv').addEventListener('click', () =>
  download('twin-rocks-benchmark.csv', toCsv(shownRun()), 'text/csv'),
);
window.runBenchmark = (plan) => runBenchmark(plan, pageHost());
