/**
 * Detects crashes by keeping a marker in localStorage while the student's code runs. If that code
 * uses all the memory and crashes the tab, the marker is never removed. On the next visit, the
 * workshop finds the marker and explains the crash.
 */
const KEY = 'twin-rocks.workshop-running';

const running = new Set<object>();
let isLeaving = false;
/**
 * A function that releases this tab's Web Lock (a lock that other tabs can see). The tab holds the
 * lock while the crash marker is set. At other times, this variable is null.
 */
let unlock: (() => void) | null = null;

export function markRunning(runner: object, isRunning: boolean): void {
  if (isRunning) running.add(runner);
  else running.delete(runner);
  update();
}

/**
 * Returns true if the workshop crashed last time while it was running the student's code. It also
 * removes the crash marker, so each crash is reported only once.
 */
export async function takeCrashMarker(): Promise<boolean> {
  try {
    if (localStorage.getItem(KEY) === null) return false;
    const locks = await navigator.locks?.query();
    if (locks?.held?.some(({ name }) => name === KEY)) return false;
    localStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}

function update(): void {
  const isMarked = running.size > 0 && !isLeaving;
  if (isMarked === (unlock !== null)) return;
  unlock?.();
  unlock = null;
  if (isMarked) {
    const unlocked = new Promise<void>((resolve) => {
      unlock = resolve;
    });
    // Hold a lock that other tabs can see, so they know that this tab is running and has not
    // crashed. `navigator.locks` is undefined on a site that uses http instead of https.
    navigator.locks?.request(KEY, { mode: 'shared' }, () => unlocked).catch(() => {});
  }
  try {
    if (isMarked) localStorage.setItem(KEY, '1');
    else localStorage.removeItem(KEY);
  } catch {
    // Ignore blocked or full storage. The workshop still works, but cannot report a crash later.
  }
}

// Remove the crash marker on `pagehide`. That event fires when the user leaves the page normally,
// but not in a crash. The Back button can restore the page (`pageshow`) with the student's code
// still running. In that case, set the marker again.
for (const type of ['pagehide', 'pageshow']) {
  window.addEventListener(type, () => {
    isLeaving = type === 'pagehide';
    update();
  });
}
