/** Check all: checks each task that has work afresh, one at a time, and fills in a table. */
import { byId, element, setText, table } from '../../site/dom.ts';
import type { Task } from '../project.ts';
import { checkTask, type Result } from '../runner/page/check-task.ts';
import type { Job } from '../runner/page/runner-client.ts';
import type { Work } from '../storage/task-work.ts';
import { counted } from './plural.ts';

/** Closing the table calls it off. */
export async function checkAll(
  tasks: readonly Task[],
  workOn: (task: Task) => Work,
  jobFor: (task: Task) => Job,
): Promise<void> {
  const dialog = byId<HTMLDialogElement>('marks');
  const running = new AbortController();
  dialog.onclose = () => running.abort();

  const rows = tasks.map((task) => {
    const work = workOn(task);
    const link = element('a', { href: `#${task.id}` }, task.title);
    link.addEventListener('click', () => dialog.close());
    const isBegun = work.changed.length > 0;
    const result = element(
      'div',
      { class: isBegun ? '' : 'hint' },
      isBegun ? 'Waiting' : 'No work',
    );
    return { work, job: jobFor(task), isBegun, result, cells: [link, originOf(work), result] };
  });
  const begun = rows.filter(({ isBegun }) => isBegun);
  const say = (text: string): void => setText(byId('marks-title'), text);
  byId('marks-table').replaceChildren(
    table(
      ['Task', 'From', 'Result'],
      rows.map(({ cells }) => cells),
    ),
  );
  say('Checking…');
  dialog.showModal();

  let passed = 0;
  try {
    for (const { work, job, result } of begun) {
      setText(result, 'Checking…');
      const countErrors = async (): Promise<number> =>
        (await job.compiler('errors', job.files)).length;
      const failed = (await checkTask(job, countErrors, running.signal)).filter((it) => it.error);
      showResult(result, failed);
      if (failed.length === 0) passed++;
      // Another tab may have typed meanwhile.
      if (work.files === job.files) work.isSolved = failed.length === 0;
    }
    say(
      `${counted(begun.length, 'task')} with work${begun.length > 0 ? `: ${passed} passed` : ''}`,
    );
  } catch (error) {
    if (!running.signal.aborted) say(error instanceof Error ? error.message : String(error));
  }
}

function originOf({ changed, origins, isOpened, isAsOpened }: Work): string {
  if (!isOpened) return changed.length > 0 ? 'this browser' : '';
  return origins.join(', ') + (isAsOpened ? '' : ', changed here');
}

function showResult(cell: HTMLElement, failed: readonly Result[]): void {
  const [first] = failed;
  const verdict = first ? `✗ ${counted(failed.length, 'check')} failed` : '✓ Passed';
  cell.replaceChildren(element('b', { 'data-passed': String(!first) }, verdict));
  if (first)
    cell.append(
      element(
        'p',
        { class: 'hint' },
        `${first.title}: ${first.error?.message}`.replaceAll('`', ''),
      ),
    );
}
