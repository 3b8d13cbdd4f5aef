/** Slow work on a very large game freezes the page, so a message first says why. */
import { busy } from '../../site/notices.ts';
import type { App } from '../state/app.ts';

/** A slow computer needs about 200 ms to load or save a game with this many entities. */
const LARGE_GAME = 20_000;
/** A jump that must still play this many ticks also shows a message. */
const LONG_JUMP_TICKS = 3600;

let pendingJobs = 0;

/**
 * Returns the result of `work`. In a large game, `text` is shown first, so the result is a promise.
 */
export function withBusyNotice<T>(text: string, entities: number, work: () => T): T | Promise<T> {
  return entities < LARGE_GAME ? work() : showNoticeThenRun(text, work);
}

/**
 * Like `withBusyNotice`, but does nothing while other slow work is waiting, so that a double click
 * runs a command only once.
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
    // Keep the message until the next frame, because drawing the large game is slow too.
    requestAnimationFrame(() => notice.remove());
  }
}

/**
 * Shows a message during a slow rewind or jump. Call the returned function in each frame. It
 * returns false when it has just added the message. The caller should then skip that frame, so that
 * the browser can draw it.
 */
export function seekNotice(app: App): () => boolean {
  let notice: HTMLElement | null = null;
  return () => {
    const isSeeking = app.isRewinding || app.destination !== null;
    const { frame, position } = app.session;
    const ticksToGo = (app.destination ?? position) - position;
    const isSlow = frame.population >= LARGE_GAME || ticksToGo >= LONG_JUMP_TICKS;
    const isNew = isSeeking && !notice && isSlow;
    if (isNew) notice = busy('Moving to that point in the game…');
    if (!isSeeking) {
      notice?.remove();
      notice = null;
    }
    return !isNew;
  };
}
