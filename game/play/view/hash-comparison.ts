/** In Side by side, compares the two builds' hashes and shows the result. */
import { grouped } from '../../../shared/formats/check.ts';
import { Divergence } from '../../lockstep.ts';
import { byId, setAttribute, setText, show } from '../../site/dom.ts';
import type { App } from '../state/app.ts';

/**
 * After a comparison, we wait this many times as long as it took. Comparisons then use at most 10%
 * of the time, even in a very large game.
 */
const WAIT_FACTOR = 9;
/** With this many entities, a comparison freezes the page, so a message comes a frame earlier. */
const SLOW_ENTITIES = 50_000;

export function hashComparisonRefresher(app: App): () => void {
  const result = byId('comparison');
  const initial = { position: -1, waitUntil: 0, isAnnounced: false, differs: false };
  let last = initial;
  app.on('discontinuity', () => {
    last = initial;
  });

  return () => {
    const { session, tools } = app;
    show(result, tools.sideBySide);
    const started = performance.now();
    const isDue = session.position !== last.position && started >= last.waitUntil;
    // Stop at the first difference, so that its message stays on the screen.
    if (!tools.sideBySide || !isDue || last.differs) return;
    if (session.frame.population >= SLOW_ENTITIES && !last.isAnnounced) {
      last = { ...last, isAnnounced: true };
      setText(result, 'Comparing the builds…');
      return;
    }
    let differs = false;
    try {
      const hash = session.agreedHash().slice(0, 8);
      setText(result, `The builds match at tick ${grouped(session.frame.tick)} (hash ${hash})`);
    } catch (error) {
      if (!(error instanceof Divergence)) throw error;
      differs = true;
      setText(result, error.message);
    }
    setAttribute(result, 'data-agrees', !differs);
    const waitUntil = performance.now() + (performance.now() - started) * WAIT_FACTOR;
    last = { position: session.position, waitUntil, isAnnounced: false, differs };
  };
}
