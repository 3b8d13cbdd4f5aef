/**
 * The Check all button. It checks every task that has been started, and shows a table of results.
 */
import project from 'virtual:project';
import { byId, element, setText, table } from '../../site/dom.ts';
import { allWork, jobFor } from '../page-state.ts';
import { checkTask, type Result } from '../runner/page/check-task.ts';
import type { Work } from '../storage/task-work.ts';
import { counted } from './plural.ts';

/** Checks one task at a time. Closing the dialog cancels the rest. */
export async function checkAll(): Promise<void> {
  const dialog = byId<HTMLDialogElement>('all-results');
  const heading = byId('all-results-title');
  const running = new AbortController();
  dialog.onclose = () => running.abort();

  const { started } = allWork;
  const rows = project.tasks.map((task) => {
    const work = allWork.forTask(task.id);
    const link = element('a', { href: `#${task.id}` }, task.title);
    link.addEventListener('click', () => dialog.close());
    const hasWork = started.includes(work);
    const result = element(
      'div',
      { class: hasWork ? '' : 'hint' },
      hasWork ? 'Waiting' : 'No work',
    );
    const cells = [link, hasWork ? originLabel(work) : '', result];
    return { work, job: jobFor(task), result, cells };
  });
  const cells = rows.map((row) => row.cells);
  byId('all-results-table').replaceChildren(table(['Task', 'From', 'Result'], cells));
  setText(heading, 'Checking…');
  dialog.showModal();

  const passed = new Set<Work>();
  try {
    for (const { work, job, result } of rows.filter((row) => started.includes(row.work))) {
      setText(result, 'Checking…');
      const failed = (await checkTask(job, running.signal)).filter(({ error }) => error);
      showResult(result, failed);
      if (failed.length === 0) passed.add(work);
      // Do not store the result if another tab edited the files during the checks.
      if (work.files === job.files) work.isSolved = failed.length === 0;
    }
    showTotals(started, passed);
  } catch (error) {
    if (!running.signal.aborted) setText(heading, (error as Error).message);
  }
}

/** Shows a separate total for each origin, so that a file's total counts only that file's work. */
function showTotals(started: readonly Work[], passed: ReadonlySet<Work>): void {
  const origins = [...new Set(started.map(({ origin }) => origin))];
  const totals = origins.map((origin) => {
    const works = started.filter((work) => work.origin === origin);
    const total = `${works.filter((work) => passed.has(work)).length} of ${works.length} passed`;
    return element('li', {}, 'From ', originLabel(works[0]), `: ${total}`);
  });
  const tasks = `${counted(started.length, 'task')} with work`;
  if (origins.length > 1) byId('all-results-table').prepend(element('ul', {}, ...totals));
  setText(
    byId('all-results-title'),
    origins.length === 1 ? `${tasks}: ${passed.size} passed` : tasks,
  );
}

function originLabel({ origin, isFromFile }: Work): HTMLElement {
  return element('span', { translate: isFromFile ? 'no' : 'yes' }, origin);
}

function showResult(cell: HTMLElement, failed: readonly Result[]): void {
  const [first] = failed;
  const summary = first ? `${counted(failed.length, 'check')} failed` : 'Passed';
  cell.replaceChildren(element('div', { class: first ? 'failed' : 'passed' }, summary));
  if (!first) return;
  const reason = `${first.title}: ${first.error?.message}`.replaceAll('`', '');
  cell.append(element('p', { class: 'hint' }, reason));
}
