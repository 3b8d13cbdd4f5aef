/** Shows a notice before slow work on a large swarm, because the page freezes during that work. */
import { busy } from '../../site/notices.ts';
import type { App } from '../state/app.ts';

/**
 * The size of game that gets a notice. A slow machine needs about 200 ms to load or save this many
 * entities.
 */
const LARGE_GAME = 20_000;

let pendingJobs = 0;

/**
 * Runs `work`. In a small game it runs immediately. In a large game, the notice `text` is painted
 * first, and the result is a promise.
 */
export function withBusyNotice<T>(text: string, entities: number, work: () => T): T | Promise<T> {
  return entities < LARGE_GAME ? work() : showNoticeThenRun(text, work);
}

/**
 * Like `withBusyNotice`, but does nothing if other work is already waiting. This stops a double
 * click from running a command twice.
 */
export function runUnlessBusy(text: string, entities: number, work: () => unknown): unknown {
  return pendingJobs > 0 ? undefined : withBusyNotice(text, entities, work);
}

async function showNoticeThenRun<T>(text: string, work: () => T): Promise<T> {
  const notice = busy(text);
  pendingJobs++;
  try {
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return await work();
  } finally {
    pendingJobs--;
    // Drawing the result is slow too, so keep the notice until the next frame.
    requestAnimationFrame(() => notice.remove());
  }
}

/**
 * Shows a notice while a large game seeks. Call the returned function in each frame. It returns
 * false in the frame that adds the notice, so that the caller can let the browser paint it before
 * the slow work starts.
 */
export function seekNotice(app: App): () => boolean {
  let notice: HTMLElement | null = null;
  return () => {
    const isSeeking = app.isRewinding || app.destination !== null;
    const isNew = isSeeking && !notice && app.session.frame.population >= LARGE_GAME;
    if (isNew) notice = busy('Moving to that point in the game…');
    if (!isSeeking) {
      notice?.remove();
      notice = null;
    }
    return !isNew;
  };
}
