/** Makes room for a student's work when localStorage is full, by deleting old undo history. */
import { parseWork, type StoredWork } from './task-work.ts';

interface StoredTask {
  readonly key: string;
  readonly work: StoredWork;
}

/**
 * Returns a version of `storage` that makes room when it is full. If a task's work does not fit,
 * old versions are deleted from the undo histories of all tasks. The oldest are deleted first,
 * until the work fits. The `keys` parameter lists the storage key of each task.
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
      // Storage is still full. Continue the loop, which deletes the next oldest version.
    }
  }
  // The work does not fit even after deleting all undo history, so restore the deleted history.
  originals.forEach(write);
  return false;
}

/**
 * Returns an array with one item, the task's stored data. Returns an empty array if that data is
 * missing or unreadable.
 */
function readTask(storage: Storage, key: string): StoredTask[] {
  try {
    return [{ key, work: parseWork(JSON.parse(storage.getItem(key) ?? '')) }];
  } catch {
    return [];
  }
}
