/** Rules for the paths of new files, so that they work in git on any operating system. */

export const WORK_PATH = /^(records|ecs|shared|assets)(\/\w[\w-]*)+\.ts$/;
/** Windows allows 260 characters in a full path, and the project's own folder uses some of them. */
const MAX_LENGTH = 100;

/** Returns the reason why a new file cannot have this path, or null if it can. */
export function pathProblem(path: string, existing: readonly string[]): string | null {
  if (!WORK_PATH.test(path))
    return 'A path must start with records/, ecs/, shared/ or assets/, and end in .ts. Use only English letters, digits, hyphens and underscores in names.';
  if (path.length > MAX_LENGTH)
    return `A path may have up to ${MAX_LENGTH} characters, because Windows limits the length of paths.`;
  const [, device] = /\/(con|prn|aux|nul|com\d|lpt\d)[/.]/i.exec(path) ?? [];
  if (device) return `Windows reserves the name ${device}. Choose another name.`;
  const [, ignored] = /\/(node_modules|dist|test-results)\//i.exec(path) ?? [];
  if (ignored) return `Git ignores a folder called ${ignored}. Choose another name.`;
  if (existing.includes(path)) return `The project already has ${path}.`;

  const own = withFolders(path);
  const similar = existing
    .flatMap(withFolders)
    .find((other) => own.some((it) => it !== other && it.toLowerCase() === other.toLowerCase()));
  return similar
    ? `The project already has ${similar}. Windows and macOS treat upper and lower case in a name as the same.`
    : null;
}

/** Turns `a/b/c.ts` into `a/`, `a/b/` and `a/b/c.ts`. */
function withFolders(path: string): string[] {
  return path.split(/(?<=\/)/).map((_, depth, parts) => parts.slice(0, depth + 1).join(''));
}
