/** Finding a file by its name, and a line by its text. Capitals make no difference. */
import type { Files, Place } from '../project.ts';

export interface Match extends Place {
  readonly text: string;
}

/** Paths that hold every word, in the order given, but with those of that very name first. */
export function pathsLike(query: string, paths: readonly string[]): string[] {
  const words = query
    .toLowerCase()
    .split(/[\s/\\]+/)
    .filter(Boolean);
  const last = words.at(-1)?.replace(/\.ts$/, '');
  const rank = (path: string): number =>
    [`/${last}.ts`, `/${last}`, ''].findIndex((part) => path.toLowerCase().includes(part));
  return paths
    .filter((path) => words.every((word) => path.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}

export function linesWith(query: string, paths: readonly string[], files: Files): Match[] {
  const wanted = query.toLowerCase();
  return paths.flatMap((path) =>
    files[path]
      .split('\n')
      .flatMap((text, index) =>
        text.toLowerCase().includes(wanted) ? [{ path, line: index + 1, text: text.trim() }] : [],
      ),
  );
}
