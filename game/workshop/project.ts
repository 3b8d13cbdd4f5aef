/** Types for the workshop's data, which tools/site/workshop.ts prepares when the site is built. */

/** The text of each file, by its path, such as `ecs/step.ts`. */
export type Files = Readonly<Record<string, string>>;

/** A file that a student has changed or added. */
export interface Edit {
  /** The text before the student edited it, or null for a new file. */
  readonly base: string | null;
  readonly text: string;
}

export interface Task {
  readonly id: string;
  readonly title: string;
  /** The file that each editor shows first. A path that ends in `#move` scrolls to `move`. */
  readonly opens: readonly [string, string];
  /** The path of the module that exports the checks. */
  readonly checks: string;
  /** The files that the task adds or replaces for the student to start from. */
  readonly starters: Files;
  /** A patch for the project's files, or null in free play. */
  readonly solution: string | null;
}

/** A task's checks, by title. A check fails by throwing. */
export type Checks = Readonly<Record<string, () => unknown>>;

export interface Project {
  readonly tasks: readonly Task[];
  /** The files that a student can open and change. */
  readonly sources: Files;
  /** The checks and their helpers, which a student cannot open. */
  readonly checks: Files;
  /** The paths of the files that the workshop does not show. A new file cannot take one. */
  readonly others: readonly string[];
}

/** The type declarations and options that the TypeScript compiler needs. */
export interface Types {
  readonly files: Files;
  /** The key in `files` of the declarations of JavaScript's built-in types. */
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
