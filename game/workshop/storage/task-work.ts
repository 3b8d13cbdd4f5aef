/** A student's work on one task. It is kept in localStorage, which all browser tabs share. */
import * as v from 'valibot';
import { check, exactly, InputError, version } from '../../../shared/formats/check.ts';
import { StoredValue } from '../../site/stored-value.ts';
import type { Edit, Files, Project, Task } from '../project.ts';
import { pathProblem } from './allowed-paths.ts';
import { merge } from './merge.ts';

/**
 * How many earlier versions the undo history holds. Unedited work from files has its own limit, so
 * that opening many students' files does not push out a teacher's own work.
 */
const HISTORY_LIMIT = { typed: 10, fromFile: 5 };

const editsSchema = v.record(
  v.string(),
  exactly({
    base: v.nullable(v.string()),
    text: v.string(),
    /** The name of the opened file that this text came from. */
    from: v.optional(v.string()),
    /** True if that text has been edited since. */
    typed: v.optional(v.boolean()),
  }),
);
const earlierVersionSchema = exactly({
  /** The action that replaced this version, such as "Reset". */
  before: v.string(),
  date: v.string(),
  edits: editsSchema,
  solved: v.optional(v.boolean()),
});
const workSchema = exactly({
  version: version(1),
  solved: v.boolean(),
  edits: editsSchema,
  /** The undo history, newest version first. */
  kept: v.array(earlierVersionSchema),
});

type Edits = v.InferOutput<typeof editsSchema>;
export type StoredWork = v.InferOutput<typeof workSchema>;
type EarlierVersion = v.InferOutput<typeof earlierVersionSchema>;
/** The name and time of an action that replaced work, in one task or several. */
export type Action = Pick<EarlierVersion, 'before' | 'date'>;

export function parseWork(value: unknown): StoredWork {
  return check(workSchema, value, 'Work');
}

export function newAction(name: string): Action {
  return { before: name, date: new Date().toISOString() };
}

export class Work {
  readonly id: string;
  /** The text of every file at the start of the task. */
  readonly start: Files;
  /** The current text of every file, edited or not. */
  files: Files;
  onChange = (): void => {};
  private edits: Edits = {};
  /** The result of `merged` for each edit. It is kept because merging is slow. */
  private mergedTexts: Record<string, string | null> = {};
  private readonly project: Pick<Project, 'sources' | 'others'>;
  private readonly value: StoredValue<StoredWork>;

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
    this.value = new StoredValue(`workshop.${task.id}`, parseWork, storage, warn);
    this.refresh();
  }

  /** The paths of the edited files. The most recently edited file is last. */
  get changed(): string[] {
    return Object.keys(this.edits);
  }

  /** The names of the opened files that this work came from. */
  get openedFiles(): string[] {
    return [...new Set(Object.values(this.edits).flatMap(({ from }) => from ?? []))];
  }

  /** This stays true after editing, because someone else may still have written the code. */
  get isFromFile(): boolean {
    return this.openedFiles.length > 0;
  }

  /** True if any edit was made in this browser. */
  get hasTyping(): boolean {
    return !hasNoTyping(this.edits);
  }

  /** Says where the work came from. Results are added up only for work with the same origin. */
  get origin(): string {
    if (!this.isFromFile) return 'this browser';
    return this.openedFiles.join(', ') + (this.hasTyping ? ', then edited here' : '');
  }

  /** The edits, with only the fields that Save all writes. */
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

  get history(): readonly EarlierVersion[] {
    return this.stored.kept;
  }

  /** The paths of the edits that could not be merged with a later release. */
  get conflicts(): string[] {
    return this.changed.filter((path) => this.mergedTexts[path] === null);
  }

  /** Warns of each added file whose path `create` would refuse. An opened file can contain one. */
  get pathWarnings(): string[] {
    const added = this.changed.filter((path) => !(path in this.start));
    const existing = [...Object.keys(this.start), ...this.project.others];
    return added.flatMap((path, index) => {
      const problem = pathProblem(path, [...existing, ...added.slice(0, index)]);
      return problem ? [`${path} may not work in a copy of the project. ${problem}`] : [];
    });
  }

  /** Reads the work from storage again, because any tab may have changed it. */
  refresh(): void {
    const { edits } = this.stored;
    if (isSame(edits, this.edits)) return;
    const texts = Object.entries(edits).map(([path, edit]) => {
      if (!isSameEdit(edit, this.edits[path])) this.mergedTexts[path] = this.merged(path, edit);
      return [path, this.mergedTexts[path] ?? edit.text];
    });
    this.edits = edits;
    this.files = { ...this.start, ...Object.fromEntries(texts) };
    this.onChange();
  }

  write(path: string, text: string): void {
    let { stored } = this;
    // If another tab has changed this file since it was read, keep that version in the history.
    if (stored.edits[path]?.text !== this.edits[path]?.text)
      stored = addToHistory(stored, newAction("overwriting another tab's edit"));
    this.save({ ...stored, solved: false, edits: this.edited(stored.edits, { [path]: text }) });
  }

  /** Adds an empty file. Throws an InputError if the path is not allowed. */
  create(path: string): void {
    const problem = pathProblem(path, [...Object.keys(this.files), ...this.project.others]);
    if (problem) throw new InputError(problem);
    this.write(path, '');
  }

  /** Undoes all changes to one file, or deletes it if the student created it. */
  revert(path: string): void {
    const { [path]: _, ...edits } = this.stored.edits;
    this.replace(newAction(`${path in this.start ? 'reverting' : 'deleting'} ${path}`), edits);
  }

  /** Resets the task, and then adds or replaces `files`. */
  startWith(actionName: string, files: Files): void {
    this.replace(newAction(actionName), this.edited({}, files));
  }

  /** Replaces all work on this task with the edits in the file named `from`. */
  open(action: Action, from: string, edits: Readonly<Record<string, Edit>>): void {
    const labelled = Object.entries(edits)
      .filter(([path, { text }]) => text !== this.start[path])
      .map(([path, edit]) => [path, { ...edit, from }]);
    this.replace(action, Object.fromEntries(labelled));
  }

  restore({ edits, solved }: EarlierVersion, action = newAction('the last Undo')): void {
    this.replace(action, edits, solved);
  }

  /** Deletes the work and its undo history. This is the only change that cannot be undone. */
  clear(): void {
    this.save(null);
  }

  private get stored(): StoredWork {
    return this.value.read() ?? { version: 1, solved: false, edits: {}, kept: [] };
  }

  private save(stored: StoredWork | null): void {
    this.value.write(stored);
    this.refresh();
  }

  private replace(action: Action, edits: Edits, solved = false): void {
    const { stored } = this;
    if (isSame(stored.edits, edits)) return;
    const kept = stored.kept.filter((earlier) => !isSame(earlier.edits, edits));
    this.save({ ...addToHistory({ ...stored, kept }, action), edits, solved });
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

  /** Brings an edit up to date with the site's file. Returns null if the two conflict. */
  private merged(path: string, { base, text }: Edit): string | null {
    const source = this.project.sources[path];
    if (source === undefined || source === base || source === text) return text;
    return base === null ? null : merge(text, base, source);
  }
}

/** Adds the current edits to the undo history, and deletes the oldest versions if it is full. */
function addToHistory(stored: StoredWork, action: Action): StoredWork {
  const { edits, solved } = stored;
  const others = stored.kept.filter((earlier) => !isSame(earlier.edits, edits));
  const remaining = { ...HISTORY_LIMIT };
  const kept = [{ ...action, edits, ...(solved && { solved }) }, ...others].filter(
    (each) => remaining[hasNoTyping(each.edits) ? 'fromFile' : 'typed']-- > 0,
  );
  return { ...stored, kept };
}

function hasNoTyping(edits: Edits): boolean {
  return Object.values(edits).every(({ from, typed }) => from !== undefined && !typed);
}

function isSame(a: Edits, b: Edits): boolean {
  return Object.keys({ ...a, ...b }).every((path) => isSameEdit(a[path], b[path]));
}

function isSameEdit(a?: Edits[string], b?: Edits[string]): boolean {
  return (['text', 'base', 'from', 'typed'] as const).every((key) => a?.[key] === b?.[key]);
}
