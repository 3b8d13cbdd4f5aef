/** The task's own pane, and the menu of tasks. */
import { button, byId, element, setText, show } from '../../site/dom.ts';
import { warn } from '../../site/notices.ts';
import type { Task } from '../project.ts';
import { WORK_PATH } from '../storage/allowed-paths.ts';
import type { Kept, Work } from '../storage/task-work.ts';
import { counted } from './plural.ts';

let warning: HTMLElement | undefined;

/** Wherever the page's text names a file, the name opens it. */
export function linkPaths(open: (path: string) => void): void {
  for (const code of document.querySelectorAll(':is(#task, #guide) :not(pre) > code')) {
    const path = code.textContent;
    if (!WORK_PATH.test(path)) continue;
    const link = button(path, () => {
      link.closest('dialog')?.close();
      open(path);
    });
    link.className = 'link';
    code.replaceWith(link);
  }
}

/** The style sheet shows the task's text, so that it can be read before any script has arrived. */
export function showTask({ title, solution }: Task, { outdated }: Work): void {
  document.title = `${title} · Workshop · Twin Rocks`;
  show(byId('show-solution'), solution !== null);
  byId('task').scrollTo(0, 0);
  warning?.remove();
  if (outdated.length === 0) return;
  warning = warn(
    `The site has changed the same lines as you in ${outdated.join(', ')}. Your text is kept whole. Revert gives the site's, and can be undone.`,
  );
}

/** Ticks the solved tasks, and leads from one to the next. */
export function showMenu(
  tasks: readonly Task[],
  current: Task,
  isSolved: (task: Task) => boolean,
): void {
  const menu = byId<HTMLSelectElement>('tasks');
  for (const [index, task] of tasks.entries()) {
    setText(menu.options[index], isSolved(task) ? `✓ ${task.title}` : task.title);
  }
  menu.value = current.id;
  const next = isSolved(current) && tasks[tasks.indexOf(current) + 1];
  byId('next').replaceChildren(
    next ? element('a', { href: `#${next.id}` }, `Next: ${next.title}`) : '',
  );
}

export function showKept(work: Work, undo: (kept: Kept) => void): void {
  const items = work.kept.map((kept) => {
    const count = Object.keys(kept.edits).length;
    const when = new Date(kept.date).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' });
    const back = button(`Undo ${kept.before}`, () => undo(kept));
    const about = `${counted(count, 'changed file')}, ${when}`;
    return element('li', {}, back, ' ', element('span', { class: 'hint' }, about));
  });
  byId('kept').replaceChildren(...items);
  setText(
    byId('origin'),
    work.isOpened ? `This work came from ${work.origins.join(' and ')}.` : '',
  );
}
