/** Turns frames, which come at any rate, into ticks, which come 60 to the second. */
import { TICKS_PER_SECOND } from '../../shared/tuning.ts';

export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** A longer gap between frames is a stall, and the game does not make up for it. */
const LONGEST_FRAME_MS = 100;
/** What a frame may spend on ticks before it lets the page draw and listen. */
const WORK_MS = 12;

/** Gives a function that is true while this frame has time for more work. */
export function frameBudget(): () => boolean {
  const deadline = performance.now() + WORK_MS;
  return () => performance.now() < deadline;
}

export class Clock {
  private last: number | null = null;
  private owed = 0;

  /** How far the next tick has come, from 0 to 1, for drawing between two ticks. */
  get fraction(): number {
    return this.owed;
  }

  /** Runs the ticks that are due. Those that there is no time for are dropped: the game slows. */
  advance(now: number, speed: number, tick: () => void, hasTime = frameBudget()): void {
    const elapsed = Math.min(now - (this.last ?? now), LONGEST_FRAME_MS);
    this.last = now;
    this.owed += (elapsed * speed) / TICK_MS;
    const due = Math.floor(this.owed);
    this.owed -= due;
    for (let i = 0; i < due && (i === 0 || hasTime()); i++) tick();
  }

  stop(): void {
    this.last = null;
  }
}
