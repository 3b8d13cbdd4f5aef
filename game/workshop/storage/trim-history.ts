/** Makes room for a student's work when localStorage is full, by deleting old undo history. */
import { parseWork, type StoredWork } from './task-work.ts';

interface StoredTask {
  readonly key: string;
  readonly work: StoredWork;
}

/**
 * Wraps `storage` so that, if a task's work does not fit, the oldest versions in all tasks'
 * histories are deleted until it does. `keys` lists the storage key of each task.
 */
export function trimmingHistory(storage: Storage, keys: string[], onTrim: () => void): Storage {
  return {
    getItem: (key) => storage.getItem(key),
    removeItem: (key) => storage.removeItem(key),
    setItem(key, text) {
      try {
        storage.setItem(key, text);
      } catch (error) {
        if (!keys.includes(key) || !storeWithLessHistory(storage, keys, key, text)) throw error;
        onTrim();
      }
    },
  } as Storage;
}

function storeWithLessHistory(
  storage: Storage,
  keys: string[],
  key: string,
  text: string,
): boolean {
  const own: StoredTask = { key, work: JSON.parse(text) };
  const others = keys.filter((it) => it !== key).flatMap((it) => readTask(storage, it));
  const originals = structuredClone(others);
  const write = (task: StoredTask): void => storage.setItem(task.key, JSON.stringify(task.work));
  const versions = [own, ...others].flatMap((task) =>
    task.work.kept.map(({ date }) => ({ date, task })),
  );
  for (const { task } of versions.sort((a, b) => a.date.localeCompare(b.date))) {
    task.work.kept.pop();
    try {
      if (task !== own) write(task);
      write(own);
      return true;
    } catch {
      // Storage is still full, so delete the next oldest version.
    }
  }
  // The work does not fit even with no history, so put the history back.
  originals.forEach(write);
  return false;
}

/** Returns an empty array if the task's data is missing or unreadable. */
function readTask(storage: Storage, key: string): StoredTask[] {
  try {
    return [{ key, work: parseWork(JSON.parse(storage.getItem(key) ?? '')) }];
  } catch {
    return [];
  }
}
