/**
 * Shows a message before a slow operation on a very large game, such as saving it. The page freezes
 * during the operation, and the message tells the player why.
 */
import { busy } from '../../site/notices.ts';
import type { App } from '../state/app.ts';

/**
 * A game with at least this many entities shows a message before slow operations. A slow computer
 * needs about 200 ms to load or save a game of this size.
 */
const LARGE_GAME = 20_000;
/** A jump that must still play this many ticks also shows a message. */
const LONG_JUMP_TICKS = 3600;

let pendingJobs = 0;

/**
 * Calls the `work` function and returns its result. In a small game, the call is immediate. In a
 * large game, the message in `text` is shown first, so the result is returned as a promise.
 */
export function withBusyNotice<T>(text: string, entities: number, work: () => T): T | Promise<T> {
  return entities < LARGE_GAME ? work() : showNoticeThenRun(text, work);
}

/**
 * Like `withBusyNotice`, but does nothing if another slow operation has not finished yet. This
 * stops a double click from running a command twice.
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
    // Keep the message until the next animation frame, because drawing the large game is slow too.
    requestAnimationFrame(() => notice.remove());
  }
}

/**
 * Shows a message while a large game rewinds or jumps to another tick. Call the returned function
 * in each animation frame. It returns false when it has just added the message. The caller should
 * then wait one frame before the slow jump, so that the browser can draw the message.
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
