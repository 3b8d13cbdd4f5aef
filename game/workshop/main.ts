/** The workshop page: joins the work, the editors, the compiler and the runners. */
import project from 'virtual:project';
import { byId, inside, setText, show } from '../site/dom.ts';
import { attempt, tell, warn } from '../site/notices.ts';
import { startCompiler } from './compiler/client.ts';
import type { Files, Task } from './project.ts';
import type { Job } from './runner/page/runner-client.ts';
import { AllWork } from './storage/all-work.ts';
import { patched, writePatch } from './storage/patch.ts';
import type { Work } from './storage/task-work.ts';
import { checkAll } from './view/check-all.ts';
import { Checklist } from './view/checklist.ts';
import { listenToControls } from './view/controls.ts';
import { showChanges, showSolution } from './view/diff-dialog.ts';
import { Desk } from './view/editor-panes.ts';
import { Game } from './view/game-pane.ts';
import { Transfer } from './view/import-export.ts';
import { Problems } from './view/problems.ts';
import { listenToTabs, showTab } from './view/tabs.ts';
import { linkPaths, showKept, showMenu, showTask } from './view/task-pane.ts';

const UNCHANGED = 'You have changed nothing in this task.';

const { tasks, sources } = project;
const all = new AllWork(project, () => localStorage, warn);
let task: Task = tasks[0];
const work = (): Work => all.on(task.id);

const compiler = startCompiler((bytes) => {
  const progress = byId<HTMLProgressElement>('progress');
  const label = bytes === null ? 'Waiting for the network' : 'Loading the compiler';
  setText(inside(byId('loading'), 'span'), label);
  if (progress.hasAttribute('max')) progress.value = bytes ?? 0;
});
const desk = new Desk(work, compiler);
const problems = new Problems(compiler, desk);
const game = new Game(desk, () => jobFor(task));
const checklist = new Checklist(desk, problems, game);
const transfer = new Transfer(project, all, work, (id) => {
  location.hash = id;
  openTask();
});

function jobFor(task: Task): Job {
  const { files, isOpened } = all.on(task.id);
  return { compiler, task, files, isOpened };
}

function showProgress(): void {
  showMenu(tasks, task, ({ id, solution }) => solution !== null && all.on(id).isSolved);
  showKept(work(), (kept) => {
    all.undo(kept);
    desk.showChanges();
    byId('reset').focus();
  });
}

function update(): void {
  desk.update();
  problems.update(work().files);
  checklist.outdate();
  showProgress();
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
  problems.clear();
  showTab('task');
  showTask(task, work());
  desk.begin(task);
  update();
}

function run(): void {
  showTab('game');
  byId('results').scrollTo(0, 0);
  problems.giveWayTo(game.run());
}

async function check(): Promise<void> {
  showTab('game');
  if (await checklist.run(jobFor(task))) work().isSolved = true;
  byId('results').scrollTo(0, byId('game').offsetHeight);
  showProgress();
}

function startWith(action: string, files: Files): void {
  work().startWith(action, files);
  desk.showChanges();
  byId('kept').firstElementChild?.scrollIntoView({ block: 'nearest' });
}

const open = (): void => byId('picker').click();
const find = (): void => desk.find();

listenToControls({
  buttons: {
    run() {
      run();
      byId('field').focus();
    },
    check,
    find,
    open,
    'save-all': () => transfer.saveAll(),
    'save-first': () => transfer.saveAll(),
    'check-all'() {
      game.clear();
      all.refresh();
      checkAll(tasks, ({ id }) => all.on(id), jobFor).then(showProgress);
    },
    clear: () => transfer.clear(),
    reset: () => (work().changed.length > 0 ? startWith('Reset', {}) : tell(UNCHANGED)),
    'show-solution'() {
      const patch = task.solution ?? '';
      const use = (): void => startWith('Solution', patched(sources, patch));
      showSolution(patch, () => attempt('The solution cannot be used.', use));
    },
    'show-changes'() {
      const patch = writePatch(work().start, work().files);
      if (patch) showChanges(patch, (place) => desk.open(place));
      else tell(UNCHANGED);
    },
    download: () => (work().changed.length > 0 ? transfer.downloadPatch() : tell(UNCHANGED)),
  },
  keys: {
    Enter: run,
    'Shift+Enter': check,
    p: find,
    'Shift+f': find,
    o: open,
    s() {
      if (all.isStored) tell('Your work is stored as you type. Save all gives it as a file.');
      else warn('This browser is not storing your work. Keep it with Save all.');
    },
  },
});
window.addEventListener('hashchange', () => location.hash === `#${task.id}` || openTask());
window.addEventListener('storage', () => {
  all.refresh();
  showProgress();
});
// Without a network the page would not come back, and without storage nor would the work.
window.addEventListener('beforeunload', (event) => {
  if (!navigator.onLine || !all.isStored) event.preventDefault();
});
listenToTabs();
linkPaths((path) =>
  attempt(`${path} cannot be made.`, () =>
    path in work().files ? desk.open({ path }) : desk.create(path),
  ),
);
openTask();

// Compiling everything now leaves the first Run only the files that have changed.
// After that, nothing needs the network.
Promise.all([compiler('compile', { ...sources, ...project.checks }), game.ready]).then(
  () => show(byId('loading'), false),
  (error) => warn(`The compiler did not start. ${error.message}`),
);
