/** Checks that the two builds match by comparing their hashes, and describes the result. */
import { grouped } from '../../../shared/formats/check.ts';
import { Divergence } from '../../lockstep.ts';
import type { Session } from '../state/session.ts';

/**
 * After each comparison, wait this many times as long as the comparison took. Hashing a swarm is
 * slow, and the wait limits it to a tenth of the page's time.
 */
const WAIT_FACTOR = 9;
/**
 * With this many entities, a comparison freezes the page for a moment. A message is shown one frame
 * earlier to explain the delay.
 */
const SLOW_ENTITIES = 50_000;
const COMPARING = 'Comparing the builds…';

export class HashComparison {
  agrees = true;
  text = '';
  private position = -1;
  private waitUntil = 0;

  reset(): void {
    Object.assign(this, new HashComparison());
  }

  check(session: Session): void {
    const started = performance.now();
    if (!this.agrees || session.position === this.position || started < this.waitUntil) return;
    if (session.frame.population >= SLOW_ENTITIES && this.text !== COMPARING) {
      this.text = COMPARING;
      return;
    }
    this.position = session.position;
    try {
      const hash = session.agreedHash();
      this.text = `The builds match at tick ${grouped(session.frame.tick)} (hash ${hash.slice(0, 8)})`;
    } catch (error) {
      if (!(error instanceof Divergence)) throw error;
      this.agrees = false;
      this.text = error.message;
    }
    const now = performance.now();
    this.waitUntil = now + (now - started) * WAIT_FACTOR;
  }
}
