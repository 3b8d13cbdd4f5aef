/** The two editors, one for each build. Either can show a file from another folder. */
import { InputError } from '../../../shared/formats/check.ts';
import { BUILD_NAMES, type BuildName, otherBuild } from '../../builds.ts';
import { button, byId, element, inside, setText } from '../../site/dom.ts';
import { tell } from '../../site/notices.ts';
import type { Problem } from '../compiler/problem.ts';
import { changeBetween, Editor } from '../editor/editor.ts';
import { languageFeatures } from '../editor/language-features.ts';
import { currentTask, currentWork } from '../page-state.ts';
import type { Destination } from '../project.ts';
import { showTab } from './controls.ts';
import { showFinder } from './file-finder.ts';

interface Pane {
  readonly editor: Editor;
  readonly pathButton: HTMLButtonElement;
  readonly revert: HTMLButtonElement;
}

const panes = { records: createPane('records'), ecs: createPane('ecs') };
let problems: readonly Problem[] = [];
let lastUsed: BuildName = 'records';

/** Returns the paths in the two editors, starting with the one that was used last. */
export function openPaths(): string[] {
  return [lastUsed, otherBuild(lastUsed)].map((side) => panes[side].editor.path);
}

/** Opens the task's two starting files, or the most recently edited files if there are any. */
export function openTask(): void {
  problems = [];
  for (const [index, side] of BUILD_NAMES.entries()) {
    const [path, name] = currentTask.opens[index].split('#');
    const lines = currentWork().files[path].split('\n');
    const line = lines.findIndex((text) => name && new RegExp(`^\\w[\\w ]* ${name}\\b`).test(text));
    panes[side].editor.forget();
    show(side, { path, line: line + 1 });
  }
  showLastEdits();
}

/** In each editor, opens the most recently edited file and scrolls to its first changed line. */
export function showLastEdits(): void {
  const { start, files, changed } = currentWork();
  for (const side of BUILD_NAMES) {
    const path = changed.findLast((each) => sideOf(each, 'records') === side);
    if (!path) continue;
    const { from } = changeBetween(start[path] ?? '', files[path]);
    show(side, { path, line: files[path].slice(0, from).split('\n').length });
  }
}

/** Opens a file and focuses its editor. */
export function open(place: Destination, preferred = lastUsed): void {
  const side = sideOf(place.path, preferred);
  const other = otherBuild(side);
  const matching = place.path.replace(new RegExp(`^${side}/`), `${other}/`);
  showTab(side);
  // Show the matching file in the other editor, such as ecs/step.ts beside records/step.ts. Leave a
  // file from a folder such as shared/ there, because the student chose to see it.
  if (matching !== place.path && panes[other].editor.path.startsWith(other))
    show(other, { path: matching });
  show(side, place);
  panes[side].editor.focus();
}

/** Creates a button that looks like a link. A click closes its dialog, if it is in one. */
export function pathLink(label: string, action: () => void): HTMLElement {
  const link = button(label, () => {
    link.closest('dialog')?.close();
    action();
  });
  return Object.assign(link, { className: 'link', translate: false });
}

export function find(side = lastUsed): void {
  showFinder(side, panes[side].editor.path, (place) => open(place, side));
}

export function create(path: string): void {
  currentWork().create(path);
  open({ path });
}

/** Updates both editors. One whose file was deleted shows step.ts instead. */
export function update(): void {
  for (const side of BUILD_NAMES) {
    const { path } = panes[side].editor;
    show(side, { path: path in currentWork().files ? path : `${side}/step.ts` });
  }
}

export function markProblems(latest: readonly Problem[]): void {
  problems = latest;
  for (const { editor } of Object.values(panes)) editor.mark(problems);
}

function createPane(side: BuildName): Pane {
  const host = element('div', { class: 'code', translate: 'no' });
  const editor = new Editor(
    host,
    (path) => languageFeatures(path, open),
    (path, text) => currentWork().write(path, text),
  );
  const pathButton = Object.assign(
    button('', () => find(side)),
    { className: `path ${side}`, title: 'Choose a file (Ctrl+P)', translate: false },
  );
  pathButton.ariaHasPopup = 'dialog';
  const add = button('New file', () => askForPath(editor.path.replace(/[^/]*$/, '')));
  const revert = button('Revert', () => {
    currentWork().revert(editor.path);
    editor.focus();
    tell('To get your text back, use the Undo button under the task.');
  });
  byId(side).append(element('div', { class: 'bar' }, pathButton, revert, add), host);
  byId(side).addEventListener('focusin', () => {
    lastUsed = side;
  });
  return { editor, pathButton, revert };
}

/** Shows the "New file" dialog, and shows it again with the reason if the path is refused. */
function askForPath(suggestion: string, problem = ''): void {
  const dialog = byId<HTMLDialogElement>('new-file');
  const input = byId<HTMLInputElement>('path');
  inside(dialog, 'form').onsubmit = (event) => {
    event.preventDefault();
    // The editor cannot take the focus while a dialog is open.
    dialog.close();
    const path = input.value.trim().replaceAll('\\', '/');
    try {
      create(path.replace(/(\.ts)?$/, '.ts'));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      askForPath(input.value, error.message);
    }
  };
  input.value = suggestion;
  setText(byId('path-problem'), problem);
  dialog.showModal();
  input.setSelectionRange(suggestion.length, suggestion.length);
}

function sideOf(path: string, otherwise: BuildName): BuildName {
  return BUILD_NAMES.find((side) => path.startsWith(`${side}/`)) ?? otherwise;
}

function show(side: BuildName, { path, line }: Destination): void {
  const { start, files, changed } = currentWork();
  if (!(path in files)) return;
  const { editor, pathButton, revert } = panes[side];
  const isAnotherFile = path !== editor.path;
  editor.show(path, files[path]);
  if (isAnotherFile) editor.mark(problems);
  if (line !== undefined) editor.goTo(line);

  setText(pathButton, changed.includes(path) ? `${path} •` : path);
  setText(revert, path in start ? 'Revert' : 'Delete');
  revert.disabled = !changed.includes(path);
}
