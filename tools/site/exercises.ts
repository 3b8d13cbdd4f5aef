/** Lists the tasks in exercises/, and counts the lines of code in each exercise's solution. */
import { existsSync, readFileSync } from 'node:fs';

const EXERCISES = ['1-push', '2-nova', '3-mine'];

/** The folder of each task, in the order of the workshop's menu. */
export const TASK_FOLDERS = ['spin', 'damage', 'arm', 'lens', 'system', ...EXERCISES, 'free'];

/** Returns the id in a task's URL. For example, the folder `1-push` is at workshop.html#push. */
export function taskId(folder: string): string {
  return folder.replace(/^\d-/, '');
}

/** Splits a patch into one part for each changed file. Returns [] if the patch does not exist. */
function diffsIn(patch: string): string[] {
  return existsSync(patch) ? readFileSync(patch, 'utf8').split(/^diff --git a\//m) : [];
}

/**
 * Returns a table, headings first, of how many lines each exercise's solution adds to each build
 * and to the shared code.
 */
export function solutionSizes(): string[][] {
  const rows = EXERCISES.map((name) => {
    // Do not count a file that the starter patch already provides in full.
    const given = diffsIn(`exercises/${name}/start.patch`);
    const files = diffsIn(`exercises/${name}/solution.patch`).filter((one) => !given.includes(one));
    const size = (folders: RegExp): string => {
      const own = files.filter((diff) => folders.test(diff));
      const lines = own.join('').match(/^\+(?!\+\+)/gm)?.length ?? 0;
      return lines === 0
        ? 'nothing'
        : `${lines} lines in ${own.length} file${own.length > 1 ? 's' : ''}`;
    };
    const title =
      /^# Exercise \d: (.*)/.exec(readFileSync(`exercises/${name}/README.md`, 'utf8'))?.[1] ?? name;
    return [title, size(/^records/), size(/^ecs/), size(/^(shared|assets)/)];
  });
  return [['To add', 'records', 'ecs', 'Code that both use'], ...rows];
}
