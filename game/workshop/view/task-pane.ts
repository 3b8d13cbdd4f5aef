/** The pane with the task's instructions and the Undo buttons, and the menu of tasks. */
import project from 'virtual:project';
import { button, byId, element, setText, show } from '../../site/dom.ts';
import { attempt, tell, warn } from '../../site/notices.ts';
import { allWork, currentTask, currentWork } from '../page-state.ts';
import type { Task } from '../project.ts';
import { WORK_PATH } from '../storage/allowed-paths.ts';
import type { Action, Work } from '../storage/task-work.ts';
import * as editors from './editor-panes.ts';
import { counted } from './plural.ts';

let conflictWarning: HTMLElement | undefined;
let warnedAbout = '';

// Turn each path in the instructions into a link that opens the file, or creates it.
for (const code of document.querySelectorAll(':is(#task, #guide) :not(pre) > code')) {
  const path = code.textContent;
  const open = (): void =>
    path in currentWork().files ? editors.open({ path }) : editors.create(path);
  if (WORK_PATH.test(path))
    code.replaceWith(editors.pathLink(path, () => attempt(`${path} could not be created.`, open)));
}

/** Updates the pane for a new task. A CSS rule chooses the instructions, from the URL. */
export function showTask(): void {
  document.title = `${currentTask.title} · Workshop · Twin Rocks`;
  show(byId('show-solution'), currentTask.solution !== null);
  byId('task').scrollTo(0, 0);
}

/** Keeps the warning about merge conflicts in step with the current task's files. */
export function showConflicts(): void {
  const paths = currentWork().conflicts.join(', ');
  if (paths === warnedAbout) return;
  warnedAbout = paths;
  conflictWarning?.remove();
  if (!paths) return;
  conflictWarning = warn(
    `An update to this site changed code on or next to the lines that you edited in ${paths}. Your version has been kept. To get the site's new version, press Revert, which you can undo.`,
  );
}

/** Shows which tasks are solved, a link to the next task, and the current task's Undo buttons. */
export function showProgress(): void {
  const { tasks } = project;
  const isSolved = (task: Task): boolean =>
    task.solution !== null && allWork.forTask(task.id).isSolved;
  const menu = byId<HTMLSelectElement>('tasks');
  for (const [index, task] of tasks.entries())
    setText(menu.options[index], isSolved(task) ? `✓ ${task.title}` : task.title);
  menu.value = currentTask.id;
  const next = isSolved(currentTask) && tasks[tasks.indexOf(currentTask) + 1];
  byId('next').replaceChildren(
    next ? element('a', { href: `#${next.id}` }, `Next: ${next.title}`) : '',
  );
  showHistory();
}

export function undo(action: Action, chosen?: Work): void {
  const kept = allWork.undo(action, chosen).join(', ');
  if (kept)
    tell(`Undo kept your later work on: ${kept}. To undo it too, use that task's Undo button.`);
  showProgress();
}

function showHistory(): void {
  const { history, isFromFile, openedFiles } = currentWork();
  const items = history.map((earlier) => {
    const undoButton = button(`Undo ${earlier.before}`, () => {
      undo(earlier, currentWork());
      editors.showLastEdits();
      byId('reset').focus();
    });
    // Do not let the browser translate a file name, as in "Undo reverting ecs/step.ts".
    undoButton.translate = !earlier.before.includes('.');
    const date = new Date(earlier.date);
    const when = date.toLocaleString([], { dateStyle: 'short', timeStyle: 'short' });
    const about = `${counted(Object.keys(earlier.edits).length, 'changed file')}, ${when}`;
    return element('li', {}, undoButton, ' ', element('span', { class: 'hint' }, about));
  });
  byId('history').replaceChildren(...items);
  show(byId('origin'), isFromFile);
  setText(byId('opened-files'), openedFiles.join(', '));
}
