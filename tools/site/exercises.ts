/** Lists the tasks in exercises/. */

const EXERCISES = ['1-push', '2-nova', '3-mine'];

/** The folder of each task, in the order of the workshop's menu. */
export const TASK_FOLDERS = ['spin', 'damage', 'arm', 'lens', 'system', ...EXERCISES, 'free'];

/** Returns the id in a task's URL. For example, the folder `1-push` is at workshop.html#push. */
export function taskId(folder: string): string {
  return folder.replace(/^\d-/, '');
}
