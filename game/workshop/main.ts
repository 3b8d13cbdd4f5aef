/** Sets up the workshop page. It connects buttons and keyboard shortcuts, and opens a task. */
import project from 'virtual:project';
import { byId, show } from '../site/dom.ts';
import { attempt, tell, warn } from '../site/notices.ts';
import { compiler } from './compiler/client.ts';
import { allWork, currentTask, currentWork, setCurrentTask } from './page-state.ts';
import type { Files } from './project.ts';
import { runnerReady } from './runner/page/start-runner.ts';
import { patched, writePatch } from './storage/patch.ts';
import { checkAll } from './view/check-all.ts';
import * as checklist from './view/checklist.ts';
import { listenToControls, showTab } from './view/controls.ts';
import { showChanges, showSolution } from './view/diff-dialog.ts';
import * as editors from './view/editor-panes.ts';
import * as field from './view/game-field.ts';
import * as game from './view/game-pane.ts';
import {
  clearAll,
  downloadPatch,
  listenForFiles,
  loadReleases,
  saveAll,
} from './view/import-export.ts';
import { clearLog } from './view/log.ts';
import * as problems from './view/problems.ts';
import { showConflicts, showProgress, showTask } from './view/task-pane.ts';

const UNCHANGED = 'You have not changed any file in this task.';

const { tasks, sources } = project;

/** Updates the page after any change to the files of the current task. */
function update(): void {
  editors.update();
  problems.update();
  game.markOutdated();
  checklist.markOutdated();
  showConflicts();
  showProgress();
}

/** Opens the task that is named after the `#` in the URL. No code is ever read from the URL. */
function openTask(): void {
  const named = tasks.find(({ id }) => `#${id}` === location.hash);
  if (!named && location.hash) tell('There is no task with that name. This is the first task.');
  currentWork().onChange = () => {};
  setCurrentTask(named ?? tasks[0]);
  currentWork().refresh();
  currentWork().onChange = update;
  game.clear();
  checklist.clear();
  problems.clear();
  clearLog();
  showTab('task');
  showTask();
  editors.openTask();
  update();
}

function run(): void {
  showTab('game');
  byId('results').scrollTo(0, 0);
  problems.pauseUntil(game.run());
}

async function check(): Promise<void> {
  showTab('game');
  game.stopIfOutdated();
  await checklist.run();
  byId('results').scrollTo(0, byId('game').offsetHeight);
  showProgress();
}

function startWith(actionName: string, files: Files): void {
  currentWork().startWith(actionName, files);
  editors.showLastEdits();
  byId('history').firstElementChild?.scrollIntoView({ block: 'nearest' });
}

function ifChanged(action: () => void): () => void {
  return () => (currentWork().changed.length > 0 ? action() : tell(UNCHANGED));
}

const open = (): void => byId('picker').click();
const find = (): void => editors.find();

listenToControls({
  buttons: {
    run() {
      run();
      field.focus();
    },
    check,
    find,
    open,
    'save-all': saveAll,
    'save-first': saveAll,
    'check-all'() {
      game.clear();
      checkAll().then(showProgress);
    },
    clear() {
      clearAll();
      openTask();
    },
    reset: ifChanged(() => startWith('Reset', {})),
    'show-solution'() {
      const patch = currentTask.solution ?? '';
      const use = (): void => startWith('Solution', patched(sources, patch));
      showSolution(patch, () => attempt('The solution could not be applied.', use));
    },
    'show-changes': ifChanged(() =>
      showChanges(writePatch(currentWork().start, currentWork().files)),
    ),
    download: ifChanged(downloadPatch),
  },
  keys: {
    Enter: run,
    'Shift+Enter': check,
    p: find,
    'Shift+f': find,
    o: open,
    s() {
      if (allWork.isStored) tell('Your work is stored as you type. To get a file, press Save all.');
      else warn('This browser is not storing your work. Press Save all to download it.');
    },
  },
});
listenForFiles(openTask);
window.addEventListener('hashchange', () => location.hash === `#${currentTask.id}` || openTask());
window.addEventListener('storage', () => {
  allWork.refresh();
  showProgress();
});
// Ask before leaving if the page could not be loaded again, or if the work would be lost.
window.addEventListener('beforeunload', (event) => {
  if (!navigator.onLine || !allWork.isStored) event.preventDefault();
});
openTask();

// Compile every file now, so that the first Run compiles only the edited files. Earlier releases
// are downloaded last, so that they delay nothing. After that, the workshop works offline.
Promise.all([compiler('compile', { ...sources, ...project.checks }), runnerReady, field.ready])
  .catch((error) => warn(error.message))
  .then(loadReleases)
  .then(() => show(byId('loading'), false));
