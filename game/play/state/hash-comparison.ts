/** Whether the two builds agree, found by hashing both. */
import { grouped } from '../../../shared/formats/check.ts';
import { Divergence } from '../../lockstep.ts';
import type { Session } from './session.ts';

/** Comparing a swarm is slow, so it gets a tenth of the time at most. A classic game gets every frame. */
const REST_FACTOR = 9;
/** With this many entities it holds up the page, so it says so a frame before. */
const SLOW_FROM = 50_000;
const COMPARING = 'Comparing the builds…';

export class Agreement {
  agrees = true;
  text = '';
  private position = -1;
  private restUntil = 0;

  reset(): void {
    Object.assign(this, new Agreement());
  }

  check(session: Session): void {
    const started = performance.now();
    if (!this.agrees || session.position === this.position || started < this.restUntil) return;
    if (session.frame.population >= SLOW_FROM && this.text !== COMPARING) {
      this.text = COMPARING;
      return;
    }
    this.position = session.position;
    try {
      const hash = session.agreedHash();
      this.text = `Identical at tick ${grouped(session.frame.tick)} · ${hash.slice(0, 8)}`;
    } catch (error) {
      if (!(error instanceof Divergence)) throw error;
      this.agrees = false;
      this.text = error.message;
    }
    const now = performance.now();
    this.restUntil = now + (now - started) * REST_FACTOR;
  }
}
