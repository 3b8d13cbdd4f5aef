/** Drag and drop, and the buttons Open, Save all, Download and Clear. */
import project from 'virtual:project';
import { button, byId, download, setText } from '../../site/dom.ts';
import { attempt, busy, report, tell, warn } from '../../site/notices.ts';
import { allWork, currentTask, currentWork } from '../page-state.ts';
import type { Files } from '../project.ts';
import { writePatch } from '../storage/patch.ts';
import { checkSize, readWorkFile, type WorkFile } from '../storage/work-file.ts';
import { loadError } from '../unavailable-error.ts';
import { undo } from './task-pane.ts';

const FILE_NAME = 'twin-rocks-work.json';
/** How long a message stays on the screen if it has a button, such as Undo. */
const NOTICE_MS = 20_000;

let notice: HTMLElement | undefined;
let releases: Promise<Files[]> | undefined;

byId('copy-first').addEventListener('click', () => showText(FILE_NAME, allWork.toFile()));

/** Downloads the sources of earlier releases, which are needed only to open their patches. */
export function loadReleases(): Promise<Files[]> {
  releases ??= import('../storage/releases.ts').then(
    (loaded) => loaded.default,
    () => {
      warn(loadError('The code for opening older patches').message);
      return [];
    },
  );
  return releases;
}

export function saveAll(): void {
  const tasks = allWork.started.map(({ id }) => id).join(', ');
  if (!tasks) {
    tell('There is nothing to save, because you have not changed any file.');
    return;
  }
  const text = allWork.toFile();
  offerFile(FILE_NAME, text, 'application/json', `The file has your work on: ${tasks}.`);
  attempt('Open will refuse this file. Remove the largest code, and save again.', () =>
    readWorkFile(FILE_NAME, new TextEncoder().encode(text), project, ''),
  );
}

export function downloadPatch(): void {
  const name = `${currentTask.id}.patch`;
  const advice = `To use it, run "patch -p1 -i ${name}" in the folder of your copy of the project.`;
  offerFile(name, writePatch(project.sources, currentWork().files), 'text/x-patch', advice);
  warnAboutPaths(currentTask.id);
}

export function clearAll(): void {
  notice?.remove();
  attempt('The stored work could not be removed.', () => {
    allWork.clear();
    tell('All workshop data has been removed from this browser.');
  });
}

/** Opens the files that the user picks or drops. `reload` must show the task in the URL again. */
export function listenForFiles(reload: () => void): void {
  const picker = byId<HTMLInputElement>('picker');
  picker.addEventListener('change', () => {
    open([...(picker.files ?? [])], reload);
    picker.value = '';
  });
  // By default, dropping a link on the page would leave the workshop.
  for (const type of ['dragover', 'drop'])
    window.addEventListener(type, (event) => event.preventDefault());
  const onDrop = (event: DragEvent): void => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    open(files, reload);
  };
  // Capture the event before an editor gets it and inserts the file's text.
  window.addEventListener('drop', onDrop, { capture: true });
}

/** Opens all of the files, or none if any is invalid. */
async function open(files: File[], reload: () => void): Promise<void> {
  // An open dialog would hide the message, and might show work that these files replace.
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  const { id } = currentTask;
  const read: WorkFile[] = [];
  for (const file of files) {
    try {
      checkSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      read.push(readWorkFile(file.name, bytes, project, id, await loadReleases()));
    } catch (error) {
      return report(`${file.name} was not opened, and your work has not changed.`, error);
    }
  }
  if (read.length > 0) await attempt('Nothing was opened.', () => replaceWork(read, reload));
}

function replaceWork(files: WorkFile[], reload: () => void): void {
  const { action, resetTasks } = allWork.open(files);
  const tasks = files.flatMap((file) => Object.keys(file.tasks));
  if (tasks.length > 0 && !tasks.includes(currentTask.id)) location.hash = tasks[0];
  reload();
  for (const task of tasks) warnAboutPaths(task);

  const names = files.map(({ name }) => name).join(', ');
  const reset = resetTasks.join(', ');
  const opened = `Opened ${names}, with work on: ${tasks.join(', ') || 'no tasks'}.`;
  const removed = reset && ` Work from an earlier file was moved to the undo history of: ${reset}.`;
  showNotice(opened + removed, 'Undo', () => {
    undo(action);
    reload();
  });
}

/** Also offers the text for copying, because the page cannot tell if the download was blocked. */
function offerFile(name: string, text: string, type: string, advice: string): void {
  download(name, text, type);
  const message = `Look for ${name} in your downloads. ${advice} If the download did not start, copy the text instead.`;
  showNotice(message, 'Show the text', () => showText(name, text));
}

function showText(name: string, text: string): void {
  const area = byId<HTMLTextAreaElement>('file-text');
  setText(byId('file-name'), name);
  area.value = text;
  byId<HTMLDialogElement>('copying').showModal();
  area.focus();
  area.select();
}

function showNotice(message: string, label: string, action: () => void): void {
  notice?.remove();
  const shown = busy(message);
  const actionButton = button(label, action);
  actionButton.addEventListener('click', () => shown.remove());
  shown.lastElementChild?.before(actionButton);
  setTimeout(() => shown.remove(), NOTICE_MS);
  notice = shown;
}

function warnAboutPaths(task: string): void {
  const [first] = allWork.forTask(task).pathWarnings;
  if (first) warn(first);
}
