/**
 * Runs 60 game updates (ticks) per second, on a screen of any frame rate. This technique is called
 * a fixed time step.
 */
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';

export const TICK_MS = 1000 / TICKS_PER_SECOND;
/**
 * The game catches up by at most this many milliseconds in one frame. After a longer delay between
 * two frames, the rest of the delay is ignored.
 */
const LONGEST_FRAME_MS = 100;
/**
 * The longest time that one animation frame may spend on game ticks. The limit lets the page keep
 * responding to the user.
 */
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
   * The time since the last tick, as a fraction of a tick (0 to 1). The renderer uses this fraction
   * to draw entities between two ticks, so that they move smoothly.
   */
  get fraction(): number {
    return this.pendingTicks;
  }

  /**
   * Calls the `tick` function as many times as the game needs to catch up with the time `now`. If
   * those calls take too long, the remaining ticks are skipped. The game then slows down, but the
   * page does not freeze.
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
