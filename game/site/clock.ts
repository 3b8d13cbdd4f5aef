/** A fixed time step: runs 60 game ticks per second, whatever the screen's frame rate is. */
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';

export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** If more time than this passes between two frames, the game skips the extra time. */
const LONGEST_FRAME_MS = 100;
/** The most time that one frame may spend running ticks, so that the page stays responsive. */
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
   * The fraction of a tick (0 to 1) that has passed since the last tick, used to smooth drawing.
   */
  get fraction(): number {
    return this.pendingTicks;
  }

  /**
   * Calls `tick` once for each tick that is due at time `now`. If the frame runs out of time, the
   * remaining ticks are dropped, so the game slows down instead of freezing the page.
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
