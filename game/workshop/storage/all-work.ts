/** The work on all tasks, and the actions that can change several: Open, Undo and Clear. */
import { InputError } from '../../../shared/formats/check.ts';
import type { Project } from '../project.ts';
import { type Action, newAction, Work } from './task-work.ts';
import { trimmingHistory } from './trim-history.ts';
import { type WorkFile, writeWorkFile } from './work-file.ts';

const KEY_PREFIX = 'twin-rocks.workshop';
const TRIMMED =
  'Browser storage was full, so the oldest versions in your undo history were deleted. Your current work is stored.';

export class AllWork {
  private readonly works: readonly Work[];
  private readonly storage: () => Storage;

  constructor(
    project: Pick<Project, 'tasks' | 'sources' | 'others'>,
    storage: () => Storage,
    warn: (message: string) => void,
  ) {
    const keys = project.tasks.map(({ id }) => `${KEY_PREFIX}.${id}`);
    const trimming = (): Storage => trimmingHistory(storage(), keys, () => warn(TRIMMED));
    this.works = project.tasks.map((task) => new Work(task, project, trimming, warn));
    this.storage = storage;
  }

  /** The tasks in which at least one file has been changed. */
  get started(): Work[] {
    this.refresh();
    return this.works.filter(({ changed }) => changed.length > 0);
  }

  get isStored(): boolean {
    return this.works.every(({ isStored }) => isStored);
  }

  forTask(task: string): Work {
    const work = this.works.find(({ id }) => id === task);
    if (!work) throw new Error(`There is no task ${task}.`);
    return work;
  }

  refresh(): void {
    for (const work of this.works) work.refresh();
  }

  toFile(): string {
    return writeWorkFile(Object.fromEntries(this.started.map((work) => [work.id, work.toSave])));
  }

  /**
   * Loads the opened files. A Save all file also resets every other task whose work came from a
   * file, edited or not, so that two students' files are never in the workshop together.
   */
  open(files: readonly WorkFile[]): { action: Action; resetTasks: string[] } {
    this.refresh();
    const fileOf = new Map<Work, WorkFile>();
    for (const file of files) {
      for (const work of Object.keys(file.tasks).map((id) => this.forTask(id))) {
        const other = fileOf.get(work);
        if (other)
          throw new InputError(`Both ${other.name} and ${file.name} are for the task ${work.id}.`);
        fileOf.set(work, file);
      }
    }
    const what = files.length > 1 ? `${files.length} files` : files[0].name;
    const action = newAction(`opening ${what}`);
    const isSaveAll = files.some((file) => file.isSaveAll);
    const stale = this.works.filter((it) => isSaveAll && !fileOf.has(it) && it.isFromFile);
    for (const work of stale) work.open(action, '', {});
    for (const [work, { name, tasks }] of fileOf) work.open(action, name, tasks[work.id]);
    return { action, resetTasks: stale.map(({ id }) => id) };
  }

  /**
   * Undoes an action, such as opening a file, in the tasks that it changed. A task that has later
   * work is left alone, unless it is `chosen`. Returns the ids of the tasks that were left alone.
   */
  undo({ before, date }: Action, chosen?: Work): string[] {
    this.refresh();
    const action = newAction('the last Undo');
    const kept: string[] = [];
    for (const work of this.works) {
      const { history } = work;
      const at = history.findIndex((each) => each.before === before && each.date === date);
      if (at < 0) continue;
      if (work !== chosen && (at > 0 || work.hasTyping)) kept.push(work.id);
      else work.restore(history[at], action);
    }
    return kept;
  }

  /** Deletes everything that the workshop has stored, including backups of unreadable data. */
  clear(): void {
    for (const work of this.works) work.clear();
    const storage = this.storage();
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    for (const key of keys) if (key.startsWith(KEY_PREFIX)) storage.removeItem(key);
  }
}
