/** The tasks in exercises/, and how much each exercise's solution has to touch. */
import { existsSync, readFileSync } from 'node:fs';

const EXERCISES = ['1-push', '2-nova', '3-mine'];

/** In the order in which the workshop offers them. */
export const TASK_FOLDERS = ['spin', 'damage', 'arm', 'lens', 'system', ...EXERCISES, 'free'];

/** A task's address is workshop.html#id. */
export function taskId(folder: string): string {
  return folder.replace(/^\d-/, '');
}

function diffsIn(patch: string): string[] {
  return existsSync(patch) ? readFileSync(patch, 'utf8').split(/^diff --git a\//m) : [];
}

/** A table, with its headings first. */
export function solutionSizes(): string[][] {
  const rows = EXERCISES.map((name) => {
    // What the task supplies whole, such as a wind to see it by, is no part of the answer.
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
  return [['To add', 'records', 'ecs', 'Shared'], ...rows];
}
