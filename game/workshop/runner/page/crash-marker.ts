/** Leaves a mark while code runs. Filling the memory kills a frame or the tab, but not the mark. */
const KEY = 'twin-rocks.workshop-running';

/** A runner that has been silent for so long when the page is left may be stuck, or dead. */
const SILENCE_MS = 500;

/** When each was last heard from. */
const running = new Map<object, number>();
let unlock = (): void => {};

export function markRunning(runner: object, isRunning: boolean): void {
  const wasAny = running.size > 0;
  if (isRunning) running.set(runner, performance.now());
  else running.delete(runner);
  if (wasAny === running.size > 0) return;
  store(!wasAny);
  // The lock tells another tab that the mark is a live one's. A page on plain http has no locks.
  unlock();
  if (wasAny) return;
  const unlocked = new Promise<void>((resolve) => {
    unlock = resolve;
  });
  navigator.locks?.request(KEY, { mode: 'shared' }, () => unlocked).catch(() => {});
}

/** Whether a page ended while code ran in it. It says so once. */
export async function takeUnfinished(): Promise<boolean> {
  try {
    if (localStorage.getItem(KEY) === null) return false;
    const locks = await navigator.locks?.query();
    if (locks?.held?.some(({ name }) => name === KEY)) return false;
    store(false);
    return true;
  } catch {
    return false;
  }
}

function store(isMarked: boolean): void {
  try {
    if (isMarked) localStorage.setItem(KEY, '1');
    else localStorage.removeItem(KEY);
  } catch {
    // With no storage there is no work to come back to.
  }
}

window.addEventListener('pagehide', () => {
  for (const [runner, heardAt] of running)
    if (performance.now() < heardAt + SILENCE_MS) markRunning(runner, false);
});
