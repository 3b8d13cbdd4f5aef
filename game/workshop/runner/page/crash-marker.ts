/**
 * Keeps a marker in localStorage while the student's code runs. If that code fills the memory and
 * crashes the tab, the marker stays, so the workshop can explain the crash when it is next opened.
 */
const KEY = 'twin-rocks.workshop-running';

const running = new Set<object>();
let isLeaving = false;
/** Releases the Web Lock that this tab holds while its marker is set. It is null at other times. */
let unlock: (() => void) | null = null;

export function markRunning(runner: object, isRunning: boolean): void {
  if (isRunning) running.add(runner);
  else running.delete(runner);
  update();
}

/** Returns true if the last page crashed while student code was running, and clears the marker. */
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
    // The lock tells other tabs that this tab is still alive. Web Locks do not exist on plain http.
    navigator.locks?.request(KEY, { mode: 'shared' }, () => unlocked).catch(() => {});
  }
  try {
    if (isMarked) localStorage.setItem(KEY, '1');
    else localStorage.removeItem(KEY);
  } catch {
    // If storage is blocked or full, the only loss is the message after a crash.
  }
}

// A crashed page gets no pagehide event. A page that does get one was left normally, so it removes
// its marker, and sets it again only if the Back button restores the page.
for (const type of ['pagehide', 'pageshow']) {
  window.addEventListener(type, () => {
    isLeaving = type === 'pagehide';
    update();
  });
}
