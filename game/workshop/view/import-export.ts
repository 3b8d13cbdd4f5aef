/** Work coming in and going out: Open, a drop, Save all, Download and Clear. */
import { button, byId, download } from '../../site/dom.ts';
import { attempt, busy, report, tell, warn } from '../../site/notices.ts';
import type { Project } from '../project.ts';
import type { AllWork } from '../storage/all-work.ts';
import { writePatch } from '../storage/patch.ts';
import type { Work } from '../storage/task-work.ts';
import { checkSize, readWorkFile, type WorkFile } from '../storage/work-file.ts';

const FILE_NAME = 'twin-rocks-work.json';
/** After this, the Undo is still under the task. */
const OFFER_MS = 12_000;

export class Transfer {
  private readonly project: Project;
  private readonly all: AllWork;
  private readonly work: () => Work;
  /** Shows a task afresh, since all of its files may have been replaced. */
  private readonly reopen: (task: string) => void;
  private notice: HTMLElement | null = null;

  constructor(project: Project, all: AllWork, work: () => Work, reopen: (task: string) => void) {
    this.project = project;
    this.all = all;
    this.work = work;
    this.reopen = reopen;
    const picker = byId<HTMLInputElement>('picker');
    picker.addEventListener('change', () => {
      this.open([...(picker.files ?? [])]);
      picker.value = '';
    });
    window.addEventListener('dragover', (event) => event.preventDefault());
    // Left to the browser, a dropped link would take the page away.
    window.addEventListener('drop', (event) => event.preventDefault());
    // On the way down, or an editor would paste the file into its own.
    window.addEventListener('drop', (event) => this.takeDrop(event), { capture: true });
  }

  saveAll(): void {
    const { begun } = this.all;
    if (begun.length === 0) {
      tell('You have changed nothing in any task.');
      return;
    }
    const text = this.all.toFile();
    download(FILE_NAME, text);
    tell(`${FILE_NAME} has your work on ${begun.map(({ id }) => id).join(', ')}.`);
    attempt('Open will refuse this file. Take out what is large, and save again.', () =>
      readWorkFile(FILE_NAME, new TextEncoder().encode(text), this.project, ''),
    );
  }

  downloadPatch(): void {
    const { id, files } = this.work();
    download(`${id}.patch`, writePatch(this.project.sources, files), 'text/x-patch');
    tell(`In a clone of the project, run: git apply ${id}.patch`);
    this.warnOfPaths(id);
  }

  clear(): void {
    this.notice?.remove();
    attempt('Storage could not be cleared.', () => {
      this.all.clear();
      tell('Nothing from the workshop is left in this browser.');
    });
    this.reopen(this.work().id);
  }

  private warnOfPaths(task: string): void {
    const [objection] = this.all.on(task).objections;
    if (objection) warn(objection);
  }

  private takeDrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    this.open(files);
  }

  /** All of them are opened, or none. */
  private async open(files: File[]): Promise<void> {
    // A dialog would cover the answer, and go on showing the work from before.
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    const task = this.work().id;
    const read: WorkFile[] = [];
    for (const file of files) {
      try {
        checkSize(file.size);
        const bytes = new Uint8Array(await file.arrayBuffer());
        read.push(readWorkFile(file.name, bytes, this.project, task));
      } catch (error) {
        return report(`${file.name} was not opened, and nothing has changed.`, error);
      }
    }
    if (read.length > 0) await attempt('Nothing was opened.', () => this.take(read));
  }

  private take(files: WorkFile[]): void {
    const { undo, putAway } = this.all.open(files);
    const tasks = files.flatMap((file) => Object.keys(file.tasks));
    const { id } = this.work();
    this.reopen(tasks.includes(id) ? id : (tasks[0] ?? id));
    for (const task of tasks) this.warnOfPaths(task);

    const names = files.map(({ name }) => name).join(', ');
    const earlier =
      putAway.length > 0 ? ` An earlier file's ${putAway.join(', ')} was put away.` : '';
    this.notice?.remove();
    this.notice = busy(`Opened ${names}: ${tasks.join(', ') || 'no work'}.${earlier}`);
    const back = button('Undo', () => {
      this.notice?.remove();
      this.all.undo(undo);
      this.reopen(this.work().id);
    });
    this.notice.lastElementChild?.before(back);
    setTimeout((notice: HTMLElement) => notice.remove(), OFFER_MS, this.notice);
  }
}
