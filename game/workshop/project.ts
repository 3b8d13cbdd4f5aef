/**
 * Types for the workshop's data, such as its tasks and source files. tools/site/workshop.ts
 * prepares this data when the website is built.
 */

/** Maps the path of each file, such as `ecs/step.ts`, to the text of that file. */
export type Files = Readonly<Record<string, string>>;

/** A file that a student has changed or added. */
export interface Edit {
  /** The original text of the file that the student edited, or null for a new file. */
  readonly base: string | null;
  readonly text: string;
}

export interface Task {
  readonly id: string;
  readonly title: string;
  /**
   * The path of the file that each of the two editors shows first. If a path ends in `#move`, for
   * example, the editor scrolls to the declaration of `move`.
   */
  readonly opens: readonly [string, string];
  /** The path of the module that exports this task's checks (tests of the student's answer). */
  readonly checks: string;
  /**
   * Files that are prepared for the student to start from. Each one is either added to the project,
   * or replaces the project's file that has the same path.
   */
  readonly starters: Files;
  /**
   * The solution, as a patch (a `git diff`) to apply to the project's files. It is null for the
   * "free play" task, which has no solution.
   */
  readonly solution: string | null;
}

/** The tests of a student's answer, by title. Each test throws an error if it fails. */
export type Checks = Readonly<Record<string, () => unknown>>;

export interface Project {
  readonly tasks: readonly Task[];
  /** The files that a student can open and change. */
  readonly sources: Files;
  /** The files that test students' answers, with their helpers. A student cannot open them. */
  readonly checks: Files;
  /**
   * The paths of the project files that the workshop does not show. A student cannot create a file
   * with one of these paths.
   */
  readonly others: readonly string[];
}

/** The type declarations and options that the TypeScript compiler needs. */
export interface Types {
  readonly files: Files;
  /** The name of the file that declares JavaScript's built-in types. It is a key of `files`. */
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
