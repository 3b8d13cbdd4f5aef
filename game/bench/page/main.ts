/** The benchmark page: shows a run, makes a new one, and imports and exports them. */
import { clipped } from '../../../shared/formats/check.ts';
import { checkFileSize } from '../../../shared/formats/json.ts';
import { byId, download, element, setText, show } from '../../site/dom.ts';
import { attempt, tell } from '../../site/notices.ts';
import { CASES } from '../catalogue.ts';
import { findings } from '../findings.ts';
import { type Plan, runBenchmark } from '../harness.ts';
import chromiumRun from '../recorded/chromium.json';
import nodeRun from '../recorded/node.json';
import { type Run, readRun, toCsv } from '../results.ts';
import { conditions, sizeName } from '../wording.ts';
import { CaseView } from './case-view.ts';
import { pageHost } from './host.ts';

const PLANS: Readonly<Record<string, Plan>> = {
  quick: { quick: true },
  full: {},
  large: { upTo: 500_000 },
};

const runs: Run[] = [];
const shownMenu = byId<HTMLSelectElement>('shown');
const comparedMenu = byId<HTMLSelectElement>('compared');
const views = CASES.map((subject) => new CaseView(subject));
let cancellation = new AbortController();

function addRun(label: string, run: Run): number {
  for (const menu of [shownMenu, comparedMenu]) menu.append(new Option(label, String(runs.length)));
  return runs.push(run) - 1;
}

function shownRun(): Run {
  return runs[Number(shownMenu.value)];
}

function refresh(): void {
  const run = shownRun();
  const other = comparedMenu.value === '' ? undefined : runs[Number(comparedMenu.value)];
  const failures = run.rows
    .filter(({ problem }) => problem && !(isRunning() && problem.startsWith('not shown')))
    .map((row) => `${row.case}, ${row.entry}, ${sizeName(row.size)}: ${row.problem}.`);
  const items = (texts: readonly string[]): HTMLElement[] =>
    texts.map((text) => element('li', {}, text));
  setText(
    byId('conditions'),
    `${conditions(run)}.${other ? ` Compared with ${conditions(other)}.` : ''}`,
  );
  byId('findings').replaceChildren(...items(findings(run)));
  byId('notes').replaceChildren(...items([...failures, ...run.notes]));
  for (const view of views) view.show(run, other);
}

function isRunning(): boolean {
  return !byId('running').hidden;
}

async function runHere(): Promise<void> {
  cancellation = new AbortController();
  const bar = byId<HTMLProgressElement>('progress');
  let index: number | undefined;
  function update(run: Run): void {
    if (index === undefined) {
      index = addRun(`This machine, ${new Date().toLocaleTimeString()}`, run);
      shownMenu.value = String(index);
    }
    runs[index] = run;
    refresh();
  }

  show(byId('idle'), false);
  show(byId('running'), true);
  byId('cancel').focus();
  const plan = PLANS[byId<HTMLSelectElement>('plan').value];
  const run = await runBenchmark(
    plan,
    pageHost(),
    ({ done, total, label, soFar }) => {
      bar.value = done / total;
      setText(byId('doing'), label);
      update(soFar());
    },
    cancellation.signal,
  );
  show(byId('running'), false);
  show(byId('idle'), true);
  update(run);
  tell(
    cancellation.signal.aborted
      ? 'Cancelled. The results so far are kept.'
      : 'The run is finished.',
  );
}

function importRun(file: File | undefined): void {
  if (!file) return;
  void attempt(`Could not import “${clipped(file.name)}”.`, async () => {
    checkFileSize(file.size);
    const run = readRun(new Uint8Array(await file.arrayBuffer()));
    comparedMenu.value = String(addRun(`Imported: ${clipped(file.name)}`, run));
    refresh();
    tell(`Imported “${clipped(file.name)}”. The tables now compare with it.`);
  });
}

/** An entry's link leads to its source, which is folded away until then. */
function unfoldTarget(): void {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}

byId('cases').append(...views.map(({ root }) => root));
for (const run of [nodeRun, chromiumRun] as unknown as Run[])
  addRun(`Recorded: ${run.engine}`, run);
refresh();
unfoldTarget();

const picker = byId<HTMLInputElement>('picker');
picker.addEventListener('change', () => {
  importRun(picker.files?.[0]);
  picker.value = '';
});
for (const menu of [shownMenu, comparedMenu]) menu.addEventListener('change', refresh);
window.addEventListener('hashchange', unfoldTarget);
byId('run').addEventListener('click', runHere);
byId('cancel').addEventListener('click', () => cancellation.abort());
byId('import').addEventListener('click', () => picker.click());
byId('json').addEventListener('click', () =>
  download('twin-rocks-benchmark.json', JSON.stringify(shownRun(), null, 2)),
);
byId('csv').addEventListener('click', () =>
  download('twin-rocks-benchmark.csv', toCsv(shownRun()), 'text/csv'),
);
