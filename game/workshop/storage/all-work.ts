/** The work on every task, and what is done to all of it at once. */
import { InputError } from '../../../shared/formats/check.ts';
import type { Project } from '../project.ts';
import { type Cause, causedBy, Work } from './task-work.ts';
import { type WorkFile, writeWorkFile } from './work-file.ts';

const KEYS = 'twin-rocks.workshop';

export class AllWork {
  private readonly works: readonly Work[];
  private readonly storage: () => Storage;

  constructor(
    project: Pick<Project, 'tasks' | 'sources' | 'others'>,
    storage: () => Storage,
    warn: (message: string) => void,
  ) {
    this.works = project.tasks.map((task) => new Work(task, project, storage, warn));
    this.storage = storage;
  }

  /** The tasks that have been begun. */
  get begun(): Work[] {
    this.refresh();
    return this.works.filter(({ changed }) => changed.length > 0);
  }

  get isStored(): boolean {
    return this.works.every(({ isStored }) => isStored);
  }

  on(task: string): Work {
    const work = this.works.find(({ id }) => id === task);
    if (!work) throw new Error(`There is no task ${task}.`);
    return work;
  }

  refresh(): void {
    for (const work of this.works) work.refresh();
  }

  toFile(): string {
    return writeWorkFile(Object.fromEntries(this.begun.map((work) => [work.id, work.toSave])));
  }

  /**
   * A task that the files leave out keeps what was typed here. What an earlier file put there is
   * put away if `isAll`, or one student would get the credit for another's work.
   */
  open(files: readonly WorkFile[]): { undo: Cause; putAway: string[] } {
    this.refresh();
    const fileOf = new Map<Work, WorkFile>();
    for (const file of files) {
      for (const work of Object.keys(file.tasks).map((id) => this.on(id))) {
        const other = fileOf.get(work);
        if (other) throw new InputError(`Both ${other.name} and ${file.name} are for ${work.id}.`);
        fileOf.set(work, file);
      }
    }
    const cause = causedBy(`opening ${files.length > 1 ? `${files.length} files` : files[0].name}`);
    const isAll = files.some((file) => file.isAll);
    const stale = this.works.filter((work) => isAll && !fileOf.has(work) && work.isAsOpened);
    for (const work of stale) work.open(cause, '', {});
    for (const [work, { name, tasks }] of fileOf) work.open(cause, name, tasks[work.id]);
    return { undo: cause, putAway: stale.map(({ id }) => id) };
  }

  /** Goes back in every task that this one action changed. */
  undo({ before, date }: Cause): void {
    const cause = causedBy('going back');
    for (const work of this.works) {
      const kept = work.kept.find((each) => each.before === before && each.date === date);
      if (kept) work.bringBack(kept, cause);
    }
  }

  /** Leaves nothing: no earlier version, and nothing that was set aside as unreadable. */
  clear(): void {
    for (const work of this.works) work.clear();
    const storage = this.storage();
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    for (const key of keys) if (key.startsWith(KEYS)) storage.removeItem(key);
  }
}
