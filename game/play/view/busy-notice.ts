/** Work on a large swarm holds up the page, so the page says what it is doing first. */
import { busy } from '../../site/notices.ts';
import type { App } from '../state/app.ts';

/** From about this many entities, a slow machine takes 200 ms to load or save them. */
const MANY = 20_000;

let underWay = 0;

/** With few entities it works at once. With many, it waits until its notice has been painted. */
export function slowly<T>(text: string, entities: number, work: () => T): T | Promise<T> {
  return entities < MANY ? work() : underNotice(text, work);
}

/** For a command: a second press while the first is waiting would start the same work again. */
export function unlessBusy(text: string, entities: number, work: () => unknown): unknown {
  return underWay > 0 ? undefined : slowly(text, entities, work);
}

async function underNotice<T>(text: string, work: () => T): Promise<T> {
  const notice = busy(text);
  underWay++;
  try {
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return await work();
  } finally {
    underWay--;
    // The next frame, which draws the result, is part of the wait.
    requestAnimationFrame(() => notice.remove());
  }
}

/** A seek may have to load a game. Call the result in each frame: it says if the game may go on. */
export function seekNotice(app: App): () => boolean {
  let notice: HTMLElement | null = null;
  return () => {
    const isSeeking = app.isRewinding || app.destination !== null;
    const isNew = isSeeking && !notice && app.session.frame.population >= MANY;
    if (isNew) notice = busy('Going to that moment…');
    if (!isSeeking) {
      notice?.remove();
      notice = null;
    }
    return !isNew;
  };
}
