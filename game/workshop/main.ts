/** The workshop page: joins the work, the editors, the compiler and the runners. */
import project from 'virtual:project';
import { byId, download, show } from '../site/dom.ts';
import { attempt, tell, warn } from '../site/notices.ts';
import { startCompiler } from './compiler/client.ts';
import { patched, writePatch } from './patch.ts';
import type { Files, Task } from './project.ts';
import type { Sandbox } from './runner/sandbox.ts';
import { linkPaths, showKept, showMenu, showTask } from './view/brief.ts';
import { Checklist } from './view/checklist.ts';
import { Desk } from './view/desk.ts';
import { showSolution } from './view/dialogs.ts';
import { Game } from './view/game.ts';
import { Problems } from './view/problems.ts';
import { listenToTabs, showTab } from './view/tabs.ts';
import { Work } from './work.ts';

const { tasks, sources } = project;
const works = Object.fromEntries(
  tasks.map((each) => [each.id, new Work(each, project, () => localStorage, warn)]),
);
let task: Task = tasks[0];
const work = (): Work => works[task.id];

const compiler = startCompiler((bytes) => {
  const progress = byId<HTMLProgressElement>('progress');
  if (progress.hasAttribute('max')) progress.value = bytes;
});
const desk = new Desk(work, compiler);
const problems = new Problems(compiler, desk);
const checklist = new Checklist(desk, problems);
const game = new Game(desk);

function load(sandbox: Sandbox): Promise<string[]> {
  return sandbox.load(compiler, { ...work().files, ...project.checks }, task.checks);
}

function showProgress(): void {
  showMenu(tasks, task, ({ id, solution }) => solution !== null && works[id].isSolved);
}

function update(): void {
  desk.update();
  problems.update(work().files);
  checklist.outdate();
  showProgress();
  showKept(work(), () => {
    desk.showChanges();
    byId('reset').focus();
  });
}

/** The address names a task, and nothing else is ever taken from it. */
function openTask(): void {
  const named = tasks.find(({ id }) => `#${id}` === location.hash);
  if (!named && location.hash) tell('There is no such task, so here is the first.');
  work().onChange = () => {};
  task = named ?? tasks[0];
  work().refresh();
  work().onChange = update;
  game.clear();
  checklist.clear();
  showTab('task');
  showTask(task);
  desk.begin(task);
  update();
  const { outdated } = work();
  if (outdated.length > 0) {
    warn(
      `The site has changed the same lines as you in ${outdated.join(', ')}. Your text is kept whole. Revert gives the site's, and can be undone.`,
    );
  }
}

function run(): void {
  showTab('game');
  byId('results').scrollTo(0, 0);
  game.run(load);
}

async function check(): Promise<void> {
  showTab('game');
  if (await checklist.run(load)) work().isSolved = true;
  byId('results').scrollTo(0, byId('game').offsetHeight);
  showProgress();
}

function startWith(cause: string, files: Files): void {
  work().startWith(cause, files);
  desk.showChanges();
  byId('kept').firstElementChild?.scrollIntoView({ block: 'nearest' });
}

const CLICKS: Readonly<Record<string, () => void>> = {
  run() {
    run();
    byId('field').focus();
  },
  check,
  reset() {
    if (work().changed.length === 0) tell('You have changed nothing in this task.');
    else startWith('Reset', {});
  },
  'show-solution': () =>
    showSolution(task.solution ?? '', () =>
      attempt('The solution cannot be used.', () =>
        startWith('Solution', patched(sources, task.solution ?? '')),
      ),
    ),
  download() {
    if (work().changed.length === 0) return tell('You have changed nothing in this task.');
    download(`${task.id}.patch`, writePatch(sources, work().files), 'text/x-patch');
    tell(`In a clone of the project, run: git apply ${task.id}.patch`);
  },
};

for (const [id, action] of Object.entries(CLICKS)) byId(id).addEventListener('click', action);
byId('tasks').addEventListener('change', () => {
  location.hash = byId<HTMLSelectElement>('tasks').value;
});
window.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (event.shiftKey) check();
  else run();
});
window.addEventListener('hashchange', openTask);
window.addEventListener('storage', () => work().refresh());
listenToTabs();
linkPaths((path) => (path in work().files ? desk.open({ path }) : desk.create(path)));
openTask();

// Compiling everything now leaves the first Run only the files that have changed.
compiler('compile', { ...sources, ...project.checks }).then(
  () => show(byId('loading'), false),
  (error) => warn(`The compiler did not start. ${error.message}`),
);
