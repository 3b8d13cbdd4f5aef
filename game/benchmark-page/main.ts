/** The benchmark page: shows a run, makes a new one, and imports and exports them. */
import { clipped } from '../../shared/formats/check.ts';
import { checkFileSize } from '../../shared/formats/json.ts';
import { pageHost, pageEnvironment } from '../benchmark/browser/host.ts';
import { CASES, casesNamed, PAGE_CASES, WORKLOADS } from '../benchmark/catalogue.ts';
import { loopChart } from '../benchmark/findings/chart.ts';
import { addressOf, choiceIn, workloadOf } from './choice.ts';
import { estimateMs, type Plan } from '../benchmark/harness/plan.ts';
import { runBenchmark, UNVERIFIED } from '../benchmark/harness/run-benchmark.ts';
import chromium from '../benchmark/recorded/chromium.json';
import firefox from '../benchmark/recorded/firefox.json';
import jsc from '../benchmark/recorded/jsc.json';
import node from '../benchmark/recorded/node.json';
import { toCsv } from '../benchmark/results/csv.ts';
import { conditions, duration, sizeName } from '../benchmark/results/format.ts';
import { merged, notesOn, type Run, readRun } from '../benchmark/results/run-file.ts';
import { byId, download, element, setText } from '../site/dom.ts';
import { attempt, tell, warn } from '../site/notices.ts';
import { choose, chosen, showAnswer } from './answer-view.ts';
import { CaseView } from './case-view.ts';
import { isRunning, runHere } from './running.ts';

declare global {
  interface Window {
    /** For `npm run bench:record`. */
    runBenchmark(plan: Plan): Promise<Run>;
  }
}

const PLANS: Readonly<Record<string, Plan & { title: string }>> = {
  quick: { title: 'Quick', cases: PAGE_CASES, quick: true },
  workloads: { title: 'Whole ticks', cases: WORKLOADS },
  loops: { title: 'Kinds and queries', cases: casesNamed('kinds', 'queries'), rounds: 3 },
  full: { title: 'Everything', cases: PAGE_CASES },
  large: { title: 'Up to 500,000 entities', cases: PAGE_CASES, upTo: 500_000 },
};

/** By their values in the menus. */
const runs = new Map(Object.entries({ chromium, node, firefox, jsc }) as [string, Run][]);
const recorded = [...runs.values()];
const shownMenu = byId<HTMLSelectElement>('shown');
const comparedMenu = byId<HTMLSelectElement>('compared');
const engineMenu = byId<HTMLSelectElement>('engine');
const views = CASES.map((subject) => new CaseView(subject));

function keep(key: string, label: string, run: Run): void {
  if (!runs.has(key))
    for (const menu of [shownMenu, comparedMenu]) menu.append(new Option(label, key));
  const hasKinds = run.rows.some((row) => row.case === 'kinds');
  if (hasKinds && ![...engineMenu.options].some(({ value }) => value === key))
    engineMenu.append(new Option(label, key, false, true));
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
    .map(
      (row) =>
        `${row.case}, ${row.entry}, ${sizeName(row.size, casesNamed(row.case)[0])}: ${row.problem}.`,
    );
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
  for (const name of ['kinds', 'queries'] as const)
    byId(`${name}-chart`).innerHTML = loopChart(runs.get(engineMenu.value) ?? recorded[0], name);
  for (const view of views) view.show(run, other);
}

/** What is measured here adds up to one run. Quick figures are kept apart from full ones. */
function measure(plan: Plan): Promise<void> {
  const [key, label] = plan.quick ? ['quick', 'This machine, quick'] : ['full', 'This machine'];
  const earlier = runs.get(key);
  let isFirst = true;
  return runHere(plan, (run) => {
    keep(key, label, merged(earlier, run));
    if (isFirst) shownMenu.value = key;
    isFirst = false;
    refresh();
  });
}

/** The chosen case, played in as the recorded ones were, in fewer rounds. */
function chosenPlan(): Plan {
  return { cases: [workloadOf(chosen())], sizes: [chosen().size], rounds: 3 };
}

function showEstimate(): void {
  const ms = estimateMs(chosenPlan(), pageEnvironment());
  setText(byId('measure'), `Measure on my machine (${duration(ms).replace('about ', '')})`);
}

function importRun(file: File | undefined): void {
  if (!file) return;
  const name = clipped(file.name);
  void attempt(`Could not import “${name}”.`, async () => {
    checkFileSize(file.size);
    const run = readRun(new Uint8Array(await file.arrayBuffer()));
    const key = `imported-${runs.size}`;
    keep(key, `Imported: ${name}`, run);
    comparedMenu.value = key;
    refresh();
    tell(`Imported “${name}”. The tables now compare with it.`);
  });
}

/** A link can lead to something that is folded away until then. */
function unfoldTarget(): void {
  const target = document.getElementById(location.hash.slice(1));
  for (let fold = target; fold; fold = fold.parentElement)
    if (fold instanceof HTMLDetailsElement) fold.open = true;
  target?.scrollIntoView();
}

byId('cases').append(...views.map(({ root }) => root));
for (const [key, plan] of Object.entries(PLANS))
  byId('plan').append(new Option(`${plan.title}: ${duration(estimateMs(plan, pageEnvironment()))}`, key));
choose(choiceIn(location.search, warn));
showEstimate();
refresh();
unfoldTarget();

const picker = byId<HTMLInputElement>('picker');
picker.addEventListener('change', () => {
  importRun(picker.files?.[0]);
  picker.value = '';
});
byId('choice').addEventListener('input', () => {
  history.replaceState(null, '', addressOf(chosen()));
  showEstimate();
  showAnswer(shownRun(), recorded);
});
for (const menu of [shownMenu, comparedMenu, engineMenu]) menu.addEventListener('change', refresh);
window.addEventListener('hashchange', unfoldTarget);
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
