/**
 * The benchmark page. It shows the recorded runs, measures the visitor's device, and imports and
 * exports runs.
 */
import { clipped } from '../../shared/formats/check.ts';
import { checkFileSize } from '../../shared/formats/json.ts';
import { pageEnvironment, pageHost } from '../benchmark/browser/host.ts';
import { CASES, casesNamed, PAGE_CASES, WORKLOADS } from '../benchmark/catalogue.ts';
import { estimateMs, type Plan } from '../benchmark/harness/plan.ts';
import { runBenchmark } from '../benchmark/harness/run-benchmark.ts';
import chromium from '../benchmark/recorded/chromium.json';
import firefox from '../benchmark/recorded/firefox.json';
import jsc from '../benchmark/recorded/jsc.json';
import node from '../benchmark/recorded/node.json';
import { toCsv } from '../benchmark/results/csv.ts';
import { conditions, duration, rowName } from '../benchmark/results/format.ts';
import { INCOMPLETE, withoutFalseLabel } from '../benchmark/results/incomplete.ts';
import { checkRun, notesOn, type Run, readRun } from '../benchmark/results/run-file.ts';
import { byId, download, element, setText } from '../site/dom.ts';
import { attempt, tell, warn } from '../site/notices.ts';
import { StoredValue } from '../site/stored-value.ts';
import { fillForm, readForm, showAnswer } from './answer-view.ts';
import { CaseView } from './case-view.ts';
import { choiceIn, fromQueryString, toQueryString, workloadOf } from './choice.ts';
import { keyOf, mergedByKey, withRun } from './device-runs.ts';
import { isRunning, runHere } from './running.ts';

declare global {
  interface Window {
    /** `npm run bench:record` calls this function to run the benchmark in a browser. */
    runBenchmark(plan: Plan): Promise<Run>;
  }
}

/** The longer runs that a visitor can start under "All the results". */
const PLANS: Readonly<Record<string, Plan & { title: string }>> = {
  quick: { title: 'Quick', cases: PAGE_CASES, quick: true },
  workloads: { title: 'Whole ticks', cases: WORKLOADS },
  loops: { title: 'Kinds and queries', cases: casesNamed('kinds', 'queries'), rounds: 3 },
  full: { title: 'Everything', cases: PAGE_CASES },
  large: { title: 'Up to 500,000 entities', cases: PAGE_CASES, upTo: 500_000 },
};

/** Every run that the page can show. A key is the `value` of the run's option in the menus. */
const runs = new Map(Object.entries({ chromium, node, firefox, jsc }) as [string, Run][]);
const recorded = [...runs.values()];
const shownMenu = byId<HTMLSelectElement>('shown');
const comparedMenu = byId<HTMLSelectElement>('compared');
const views = CASES.map((subject) => new CaseView(subject));
const stored = new StoredValue(
  'benchmark',
  (value) => (value as unknown[]).map(checkRun),
  () => localStorage,
  warn,
);

function addRun(key: string, label: string, run: Run): void {
  if (!runs.has(key))
    for (const menu of [shownMenu, comparedMenu]) menu.append(new Option(label, key));
  runs.set(key, run);
}

/** Puts this device's stored runs in the menus. */
function listDeviceRuns(): void {
  for (const [key, run] of mergedByKey(stored.read() ?? []))
    addRun(key, `This device${run.quick ? ', quick' : ''}: ${run.engine}`, run);
}

function shownRun(): Run {
  return runs.get(shownMenu.value) ?? recorded[0];
}

function refresh(): void {
  const run = shownRun();
  const other = runs.get(comparedMenu.value);
  const failures = run.rows
    .filter(({ problem }) => problem)
    .map((row) => `${rowName(row)}: ${row.problem}.`);
  setText(
    byId('conditions'),
    `${conditions(run)}.${other ? ` Compared with ${conditions(other)}.` : ''}`,
  );
  const notes = [...failures, ...new Set([run, other ?? run].flatMap(notesOn))].filter(
    (note) => !(isRunning() && note === INCOMPLETE),
  );
  byId('notes').replaceChildren(...notes.map((note) => element('li', {}, note)));
  showAnswer(run, recorded);
  for (const view of views) view.show(run, other);
}

/** Runs a plan here. Results are stored as they arrive, so leaving the page loses none of them. */
function measure(plan: Plan): Promise<void> {
  let isFirst = true;
  return runHere(plan, (run) => {
    if (run.rows.length === 0) return;
    stored.write(withRun(stored.read() ?? [], run));
    listDeviceRuns();
    if (isFirst) shownMenu.value = keyOf(run);
    isFirst = false;
    refresh();
  });
}

/** Returns the plan for the form's game. It has the recorded runs' settings, with fewer rounds. */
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
    addRun(key, `Imported: ${name}`, withoutFalseLabel(run));
    shownMenu.value = key;
    refresh();
    const first = views.find(({ root }) => !root.hidden);
    if (first) first.root.open = true;
    tell(`The page now shows “${name}”.`);
  });
}

/** Scrolls to the URL's anchor, and opens every `<details>` that contains it. */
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
const urlHasChoice = /entities=|moving=|rollback=/i.test(location.search);
const latest = stored.read()?.at(-1);
listDeviceRuns();
if (latest) shownMenu.value = keyOf(latest);
fillForm((!urlHasChoice && latest && choiceIn(latest)) || fromQueryString(location.search, warn));
showEstimate();
refresh();
if (urlHasChoice) byId('answer').scrollIntoView();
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
// Another tab may have measured something.
window.addEventListener('storage', ({ key }) => {
  if (key !== 'twin-rocks.benchmark') return;
  listDeviceRuns();
  refresh();
});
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
