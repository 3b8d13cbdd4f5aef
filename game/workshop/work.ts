/** A student's work on one task. It lives in storage, where every tab sees the same. */
import * as v from 'valibot';
import { check, exactly, InputError, version } from '../../shared/formats/check.ts';
import { StoredValue } from '../site/stored-value.ts';
import { carriedOver } from './patch.ts';
import type { Files, Project, Task } from './project.ts';

const MOST_KEPT = 10;
const NEW_PATH = /^(records|ecs|shared|assets)(\/\w[\w-]*)+\.ts$/;

/** `base` is the project's text when the edit was made, and null for a file that it lacked. */
const editsSchema = v.record(
  v.string(),
  exactly({ base: v.nullable(v.string()), text: v.string() }),
);
const keptSchema = exactly({ before: v.string(), date: v.string(), edits: editsSchema });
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

export class Work {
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
      stored = keep(stored, "writing over another tab's edit");
    this.save({ ...stored, edits: this.edited(stored.edits, { [path]: text }) });
  }

  /** Throws an InputError if the path will not do. */
  create(path: string): void {
    if (!NEW_PATH.test(path)) {
      throw new InputError(
        'A path starts with records/, ecs/, shared/ or assets/, goes on in plain letters, digits and hyphens, and ends in .ts.',
      );
    }
    // To macOS and Windows, names that differ only in case are the same.
    const taken = [...Object.keys(this.files), ...this.project.others].find(
      (each) => each.toLowerCase() === path.toLowerCase(),
    );
    if (taken) throw new InputError(`The project already has ${taken}.`);
    this.write(path, '');
  }

  /** Puts back the task's text, or deletes a file of the student's own. */
  revert(path: string): void {
    const { [path]: _, ...edits } = this.stored.edits;
    this.replace(`${path in this.start ? 'reverting' : 'deleting'} ${path}`, edits);
  }

  /** Starts again from the task's files, with these changed. */
  startWith(cause: string, files: Files): void {
    this.replace(cause, this.edited({}, files));
  }

  bringBack({ edits }: Kept): void {
    this.replace('going back', edits);
  }

  private get stored(): Stored {
    return this.value.read() ?? { version: 1, solved: false, edits: {}, kept: [] };
  }

  private save(stored: Stored): void {
    this.value.write({ ...stored, solved: false });
    this.refresh();
  }

  private replace(cause: string, edits: Edits): void {
    const { stored } = this;
    if (isSame(stored.edits, edits)) return;
    const kept = stored.kept.filter((earlier) => !isSame(earlier.edits, edits));
    this.save({ ...keep({ ...stored, kept }, cause), edits });
  }

  private edited(edits: Edits, files: Files): Edits {
    const next = { ...edits };
    for (const [path, text] of Object.entries(files)) {
      const base = this.project.sources[path] ?? null;
      delete next[path];
      if (text !== this.start[path]) next[path] = { base, text };
    }
    return next;
  }

  /** An edit made on an older site, with the site's own changes since. Null if the two collide. */
  private upToDate(path: string, { base, text }: Edits[string]): string | null {
    const source = this.project.sources[path];
    if (source === undefined) return text;
    return base === null ? null : carriedOver(base, text, source);
  }
}

function keep(stored: Stored, before: string): Stored {
  const { edits } = stored;
  const others = stored.kept.filter((earlier) => !isSame(earlier.edits, edits));
  const kept = [{ before, date: new Date().toISOString(), edits }, ...others];
  return { ...stored, kept: kept.slice(0, MOST_KEPT) };
}

function isSame(a: Edits, b: Edits): boolean {
  return Object.keys({ ...a, ...b }).every((path) => a[path]?.text === b[path]?.text);
}
