/** A student's work on one task. It lives in storage, where every tab sees the same. */
import * as v from 'valibot';
import { check, exactly, InputError, version } from '../../../shared/formats/check.ts';
import { StoredValue } from '../../site/stored-value.ts';
import type { Edit, Files, Project, Task } from '../project.ts';
import { objectionTo } from './allowed-paths.ts';
import { merged } from './merge.ts';

/** Versions that a file still holds are counted apart, so that a class's files push out no typing. */
const MOST_KEPT = { typed: 10, asOpened: 5 };

const editsSchema = v.record(
  v.string(),
  exactly({
    base: v.nullable(v.string()),
    text: v.string(),
    /** The name of the file that it came in, and whether it has been typed in since. */
    from: v.optional(v.string()),
    typed: v.optional(v.boolean()),
  }),
);
const keptSchema = exactly({
  before: v.string(),
  date: v.string(),
  edits: editsSchema,
  solved: v.optional(v.boolean()),
});
const workSchema = exactly({
  version: version(1),
  solved: v.boolean(),
  edits: editsSchema,
  kept: v.array(keptSchema),
});

type Edits = v.InferOutput<typeof editsSchema>;
type Stored = v.InferOutput<typeof workSchema>;
/** The work as it was `before` something replaced it. */
export type Kept = v.InferOutput<typeof keptSchema>;
/** One action, which may replace the work on several tasks. */
export type Cause = Pick<Kept, 'before' | 'date'>;

export function causedBy(action: string): Cause {
  return { before: action, date: new Date().toISOString() };
}

export class Work {
  readonly id: string;
  /** Every file, as the task begins. */
  readonly start: Files;
  /** Every file, edited or not, as this tab last saw them. */
  files: Files;
  onChange = (): void => {};
  private edits: Edits = {};
  private readonly project: Pick<Project, 'sources' | 'others'>;
  private readonly value: StoredValue<Stored>;

  constructor(
    task: Pick<Task, 'id' | 'starters'>,
    project: Pick<Project, 'sources' | 'others'>,
    storage: () => Storage,
    warn: (message: string) => void,
  ) {
    this.id = task.id;
    this.project = project;
    this.start = { ...project.sources, ...task.starters };
    this.files = this.start;
    this.value = new StoredValue(
      `workshop.${task.id}`,
      (all) => check(workSchema, all, 'Work'),
      storage,
      warn,
    );
    this.refresh();
  }

  /** The paths of the edited files, with the latest last. */
  get changed(): string[] {
    return Object.keys(this.edits);
  }

  /** The names of the files that any of it came in. */
  get origins(): string[] {
    return [...new Set(Object.values(this.edits).flatMap(({ from }) => from ?? []))];
  }

  /** Whether any of it may be someone else's. Typing in it does not make it one's own. */
  get isOpened(): boolean {
    return this.origins.length > 0;
  }

  /** Whether it came from a file, and has not been touched. */
  get isAsOpened(): boolean {
    return this.isOpened && isAsOpened(this.edits);
  }

  get toSave(): Record<string, Edit> {
    return Object.fromEntries(
      Object.entries(this.edits).map(([path, { base, text }]) => [path, { base, text }]),
    );
  }

  get isStored(): boolean {
    return this.value.isStored;
  }

  get isSolved(): boolean {
    return this.stored.solved;
  }

  set isSolved(solved: boolean) {
    this.value.write({ ...this.stored, solved });
  }

  /** Newest first. */
  get kept(): readonly Kept[] {
    return this.stored.kept;
  }

  /** The files where the site has since changed the very lines that the student did. */
  get outdated(): string[] {
    return Object.entries(this.edits)
      .filter(([path, edit]) => this.upToDate(path, edit) === null)
      .map(([path]) => path);
  }

  /** What is wrong with paths that did not come through `create`, or came before it was so strict. */
  get objections(): string[] {
    const own = this.changed.filter((path) => !(path in this.start));
    const project = [...Object.keys(this.start), ...this.project.others];
    return own.flatMap((path, index) => {
      const objection = objectionTo(path, [...project, ...own.slice(0, index)]);
      return objection ? [`${path} will not do in every clone. ${objection}`] : [];
    });
  }

  /** Takes in what this tab or another has stored. */
  refresh(): void {
    const { edits } = this.stored;
    if (isSame(edits, this.edits)) return;
    const texts = Object.entries(edits).map(([path, edit]) => [
      path,
      this.upToDate(path, edit) ?? edit.text,
    ]);
    this.edits = edits;
    this.files = { ...this.start, ...Object.fromEntries(texts) };
    this.onChange();
  }

  write(path: string, text: string): void {
    let { stored } = this;
    // A tab that was asleep may have missed another's edit to this file.
    if (stored.edits[path]?.text !== this.edits[path]?.text)
      stored = keep(stored, causedBy("writing over another tab's edit"));
    this.save({ ...stored, solved: false, edits: this.edited(stored.edits, { [path]: text }) });
  }

  /** Throws an InputError if the path will not do. */
  create(path: string): void {
    const objection = objectionTo(path, [...Object.keys(this.files), ...this.project.others]);
    if (objection) throw new InputError(objection);
    this.write(path, '');
  }

  /** Puts back the task's text, or deletes a file of the student's own. */
  revert(path: string): void {
    const { [path]: _, ...edits } = this.stored.edits;
    this.replace(causedBy(`${path in this.start ? 'reverting' : 'deleting'} ${path}`), edits);
  }

  /** Starts again from the task's files, with these changed. */
  startWith(action: string, files: Files): void {
    this.replace(causedBy(action), this.edited({}, files));
  }

  open(cause: Cause, from: string, edits: Readonly<Record<string, Edit>>): void {
    const marked = Object.entries(edits)
      .filter(([path, { text }]) => text !== this.start[path])
      .map(([path, edit]) => [path, { ...edit, from }]);
    this.replace(cause, Object.fromEntries(marked));
  }

  bringBack({ edits, solved }: Kept, cause = causedBy('going back')): void {
    this.replace(cause, edits, solved);
  }

  /** This alone cannot be undone. */
  clear(): void {
    this.save(null);
  }

  private get stored(): Stored {
    return this.value.read() ?? { version: 1, solved: false, edits: {}, kept: [] };
  }

  private save(stored: Stored | null): void {
    this.value.write(stored);
    this.refresh();
  }

  private replace(cause: Cause, edits: Edits, solved = false): void {
    const { stored } = this;
    if (isSame(stored.edits, edits)) return;
    const kept = stored.kept.filter((earlier) => !isSame(earlier.edits, edits));
    this.save({ ...keep({ ...stored, kept }, cause), edits, solved });
  }

  private edited(edits: Edits, files: Files): Edits {
    const next = { ...edits };
    for (const [path, text] of Object.entries(files)) {
      const base = this.project.sources[path] ?? null;
      const from = edits[path]?.from;
      delete next[path];
      if (text === this.start[path]) continue;
      next[path] = from === undefined ? { base, text } : { base, text, from, typed: true };
    }
    return next;
  }

  /** An edit made on an older site, with the site's own changes since. Null if the two collide. */
  private upToDate(path: string, { base, text }: Edit): string | null {
    const source = this.project.sources[path];
    return source === undefined ? text : merged(base, text, source);
  }
}

function keep(stored: Stored, cause: Cause): Stored {
  const { edits, solved } = stored;
  const others = stored.kept.filter((earlier) => !isSame(earlier.edits, edits));
  const room = { ...MOST_KEPT };
  const kept = [{ ...cause, edits, ...(solved && { solved }) }, ...others].filter(
    (each) => room[isAsOpened(each.edits) ? 'asOpened' : 'typed']-- > 0,
  );
  return { ...stored, kept };
}

function isAsOpened(edits: Edits): boolean {
  return Object.values(edits).every(({ from, typed }) => from !== undefined && !typed);
}

function isSame(a: Edits, b: Edits): boolean {
  return Object.keys({ ...a, ...b }).every(
    (path) => a[path]?.text === b[path]?.text && a[path]?.from === b[path]?.from,
  );
}
