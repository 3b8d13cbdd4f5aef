/**
 * Keeps a marker in localStorage while the student's code runs. If that code fills the memory and
 * crashes the tab, the marker remains, and the next visit can explain the crash.
 */
const KEY = 'twin-rocks.workshop-running';

const running = new Set<object>();
let isLeaving = false;
/** Releases the Web Lock that this tab holds while the marker is set. */
let unlock: (() => void) | null = null;

export function markRunning(runner: object, isRunning: boolean): void {
  if (isRunning) running.add(runner);
  else running.delete(runner);
  update();
}

/** Returns true if the last visit crashed. It removes the marker, so a crash is reported once. */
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
    // The lock tells other tabs that this one has not crashed. Over plain http, `navigator.locks`
    // is undefined.
    navigator.locks?.request(KEY, { mode: 'shared' }, () => unlocked).catch(() => {});
  }
  try {
    if (isMarked) localStorage.setItem(KEY, '1');
    else localStorage.removeItem(KEY);
  } catch {
    // Storage is blocked or full. The workshop still works, but cannot report a crash.
  }
}

// `pagehide` fires when the user leaves, but not in a crash. The Back button can restore the page
// with the code still running, so `pageshow` sets the marker again.
for (const type of ['pagehide', 'pageshow']) {
  window.addEventListener(type, () => {
    isLeaving = type === 'pagehide';
    update();
  });
}
