/** A fixed time step: runs 60 ticks a second, on a screen of any frame rate. */
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';

export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** The game catches up by at most this much in one frame, and ignores the rest of a delay. */
const LONGEST_FRAME_MS = 100;
/** The longest that a frame may spend on ticks, so that the page keeps responding. */
const WORK_MS = 12;

/** Returns a function that reports whether the current frame still has time to run another tick. */
export function frameBudget(): () => boolean {
  const deadline = performance.now() + WORK_MS;
  return () => performance.now() < deadline;
}

export class Clock {
  private lastFrameTime: number | null = null;
  private pendingTicks = 0;

  /**
   * The time since the last tick, from 0 to 1 tick. The renderer draws entities this far between
   * two ticks, so that they move smoothly.
   */
  get fraction(): number {
    return this.pendingTicks;
  }

  /**
   * Calls `tick` until the game has caught up with `now`. If that takes too long, the remaining
   * ticks are skipped, so the game slows down but the page does not freeze.
   */
  advance(now: number, speed: number, tick: () => void, hasTime = frameBudget()): void {
    const elapsed = Math.min(now - (this.lastFrameTime ?? now), LONGEST_FRAME_MS);
    this.lastFrameTime = now;
    this.pendingTicks += (elapsed * speed) / TICK_MS;
    const due = Math.floor(this.pendingTicks);
    this.pendingTicks -= due;
    for (let i = 0; i < due && (i === 0 || hasTime()); i++) tick();
  }

  stop(): void {
    this.lastFrameTime = null;
  }
}
