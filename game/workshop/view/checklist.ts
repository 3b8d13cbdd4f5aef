/** The Check button. It runs the current task's checks, and lists their results. */
import { button, byId, element, inside, setText, show } from '../../site/dom.ts';
import { currentTask, currentWork, jobFor } from '../page-state.ts';
import { checkTask, type Result } from '../runner/page/check-task.ts';
import { Failure } from '../runner/page/runner-client.ts';
import { watch } from './game-pane.ts';
import { addToLog, clearLog } from './log.ts';
import { failureReport } from './report.ts';

const section = byId('checks');
const heading = byId('checks-title');
let running = new AbortController();

/** Stores whether the task is solved, unless an edit cancels the checks first. */
export async function run(): Promise<void> {
  clear();
  running = new AbortController();
  const { signal } = running;
  const job = jobFor(currentTask);
  clearLog();
  setText(heading, 'Checking…');
  show(section, true);

  let lastMessage = '';
  const onResult = ({ title, error }: Result): void => {
    // Do not repeat a message, because one mistake often fails several checks in the same way.
    const isNew = error && error.message !== lastMessage;
    const [summary = '', ...details] = isNew ? failureReport(error, job.files) : [];
    const script = error instanceof Failure && error.details.game;
    const replay = script ? button('Watch it', () => watch(script)) : '';
    lastMessage = error?.message ?? lastMessage;
    inside(section, 'ul').append(
      element('li', { class: error ? 'failed' : 'passed' }, title, summary, replay, ...details),
    );
  };
  try {
    const results = await checkTask(job, signal, onResult, addToLog);
    const failed = results.filter(({ error }) => error).length;
    const notSolved = `Not solved yet: ${failed} failed, ${results.length - failed} passed`;
    setText(heading, failed === 0 ? 'Solved: every check passes' : notSolved);
    currentWork().isSolved = failed === 0;
  } catch (error) {
    if (!signal.aborted) setText(heading, (error as Error).message);
  }
}

/** Marks the results as out of date, but keeps them visible to help the student edit. */
export function markOutdated(): void {
  running.abort();
  setText(heading, 'These results are from before your last edit');
}

export function clear(): void {
  running.abort();
  inside(section, 'ul').replaceChildren();
  show(section, false);
}
