/**
 * While the "Side by side" tool is on, checks that the immutable-records and ECS versions have the
 * same game state, and shows the result. It compares a hash of each state.
 */
import { grouped } from '../../../shared/formats/check.ts';
import { Divergence } from '../../lockstep.ts';
import { byId, setAttribute, setText, show } from '../../site/dom.ts';
import type { App } from '../state/app.ts';

/**
 * Comparing very large games is slow, so wait between comparisons. The wait is the duration of the
 * last comparison multiplied by this factor. Comparisons then use at most 10% of the time.
 */
const WAIT_FACTOR = 9;
/**
 * With at least this many entities, comparing the records and ECS game states freezes the page for
 * a moment. So the page first shows a message that explains the delay. The comparison runs in the
 * next animation frame.
 */
const SLOW_ENTITIES = 50_000;

/**
 * Returns a function that compares the records and ECS game states. Call it in each animation
 * frame. It does nothing if the game is still at the same tick, or if the last comparison was too
 * recent.
 */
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
    // Stop comparing the immutable-records and ECS versions after their first difference, so that
    // the message about that difference stays on the screen.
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
