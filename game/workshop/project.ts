/** What the site's build hands to the workshop. tools/site/workshop.ts makes it. */

/** Text, by its path from the project's root. */
export type Files = Readonly<Record<string, string>>;

/** `base` is the project's text when the edit was made, and null for a file that it lacked. */
export interface Edit {
  readonly base: string | null;
  readonly text: string;
}

export interface Task {
  readonly id: string;
  readonly title: string;
  /** What each editor shows first: a path, perhaps with `#name` for a declaration in it. */
  readonly opens: readonly [string, string];
  /** The path of the module that exports its Checks. */
  readonly checks: string;
  /** The files that the task supplies, over the project's own. */
  readonly starters: Files;
  /** A patch against the project's own files. Free play has none. */
  readonly solution: string | null;
}

/** By title. A check fails by throwing. */
export type Checks = Readonly<Record<string, () => unknown>>;

export interface Project {
  readonly tasks: readonly Task[];
  /** What a student can open and change. */
  readonly sources: Files;
  /** For each earlier release, the sources that have changed since, as it had them. */
  readonly released: readonly Files[];
  /** The checks and what they import, which a student cannot. */
  readonly checks: Files;
  /** Paths that are taken in a clone, though the workshop does not show them. */
  readonly others: readonly string[];
}

export interface Types {
  readonly files: Files;
  /** The one of them that declares the language itself. */
  readonly lib: string;
  /** As in tsconfig.json. */
  readonly options: object;
}

/** Lines count from 1. */
export interface Place {
  readonly path: string;
  readonly line: number;
}

/** A file, and perhaps a line of it. */
export type Destination = Pick<Place, 'path'> & Partial<Place>;
