/** Types of the data that tools/site/workshop.ts prepares for the workshop when the site is built. */

/** The text of each file, keyed by its path from the project's root. */
export type Files = Readonly<Record<string, string>>;

/** A file that a student has changed or added. */
export interface Edit {
  /** The project's text at the time of the edit, or null if the student created the file. */
  readonly base: string | null;
  readonly text: string;
}

export interface Task {
  readonly id: string;
  readonly title: string;
  /** The file that each editor shows first. A path may end in `#name` to scroll to a declaration. */
  readonly opens: readonly [string, string];
  /** The path of the module that exports this task's checks. */
  readonly checks: string;
  /** The starter files of the task. They add to the project's files, or replace some of them. */
  readonly starters: Files;
  /** The solution, as a patch against the project's files. It is null for the free play task. */
  readonly solution: string | null;
}

/** A task's checks, keyed by title. A check fails by throwing an error. */
export type Checks = Readonly<Record<string, () => unknown>>;

export interface Project {
  readonly tasks: readonly Task[];
  /** The files that a student can open and change. */
  readonly sources: Files;
  /** For each earlier release, its text of every source file that has changed since then. */
  readonly released: readonly Files[];
  /** The tasks' checks and the helper files that they import. A student cannot open these files. */
  readonly checks: Files;
  /** Paths of project files that the workshop does not show. A new file cannot use these paths. */
  readonly others: readonly string[];
}

/** The type declarations and options that the TypeScript compiler needs. */
export interface Types {
  readonly files: Files;
  /** The path, within `files`, of the declarations of JavaScript's standard library. */
  readonly lib: string;
  /** The `compilerOptions` from tsconfig.json. */
  readonly options: object;
}

/** A line in a file. The first line is line 1. */
export interface Place {
  readonly path: string;
  readonly line: number;
}

/** A file to open in an editor, with an optional line to scroll to. */
export type Destination = Pick<Place, 'path'> & Partial<Place>;
