/** Where a student's files may go, so that a clone on any system can hold them. */

export const WORK_PATH = /^(records|ecs|shared|assets)(\/\w[\w-]*)+\.ts$/;
/** Windows allows 260, and the clone's own folder needs some of them. */
const LONGEST = 100;

/** Why a new file should not have this path, if there is a reason. */
export function objectionTo(path: string, taken: readonly string[]): string | null {
  return faultOf(path) ?? clashOf(path, taken);
}

function faultOf(path: string): string | null {
  if (!WORK_PATH.test(path))
    return 'A path starts with records/, ecs/, shared/ or assets/, goes on in plain letters, digits and hyphens, and ends in .ts.';
  if (path.length > LONGEST)
    return `A path may have up to ${LONGEST} characters, so that it fits on Windows.`;
  const [, device] = /\/(con|prn|aux|nul|com\d|lpt\d)[/.]/i.exec(path) ?? [];
  if (device) return `Windows keeps the name ${device} for a device. Choose another.`;
  const [, ignored] = /\/(node_modules|dist|test-results)\//i.exec(path) ?? [];
  return ignored ? `Git ignores a folder called ${ignored}. Choose another.` : null;
}

function clashOf(path: string, taken: readonly string[]): string | null {
  if (taken.includes(path)) return `The project already has ${path}.`;
  const own = withFolders(path);
  const twin = taken
    .flatMap(withFolders)
    .find((other) => own.some((it) => it !== other && it.toLowerCase() === other.toLowerCase()));
  return twin
    ? `The project already has ${twin}. To Windows and macOS, names that differ only in capitals are the same.`
    : null;
}

/** `a/b/c.ts` gives `a/`, `a/b/` and itself. */
function withFolders(path: string): string[] {
  return path.split(/(?<=\/)/).map((_, depth, parts) => parts.slice(0, depth + 1).join(''));
}
