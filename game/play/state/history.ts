/**
 * Stores the snapshots that Rewind restores. To reach a tick between two snapshots, the game
 * restores the earlier snapshot and replays the recorded input.
 */
import type { Mode } from '../../../shared/state.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import type { BuildName } from '../../builds.ts';

/** The most memory that the snapshots may use together. */
export const HISTORY_BYTES = 96 * 2 ** 20;
const HISTORY_TICKS = 60 * TICKS_PER_SECOND;
/** The number of ticks between two snapshots, in each mode. */
export const SNAPSHOT_INTERVAL: Readonly<Record<Mode, number>> = { classic: 10, swarm: 30 };

/**
 * Estimates the size of one snapshot. A page cannot measure the size of its objects, so the formula
 * uses the benchmark's measurements, rounded up.
 */
export function snapshotBytes(entities: number): number {
  return 8000 + 260 * entities;
}

/** The snapshots of one tick: one from each build that was running at that tick. */
export type Snapshots = ReadonlyMap<BuildName, unknown>;

export interface HistoryEntry {
  readonly position: number;
  readonly bytes: number;
  readonly snapshots: Snapshots;
}

export class History {
  readonly entries: HistoryEntry[] = [];
  private bytes = 0;
  private spares: Snapshots | undefined;

  /** The time of the oldest snapshot, in ticks since the start of the recording. */
  get earliest(): number | undefined {
    return this.entries[0]?.position;
  }

  /** Returns the latest entry at or before `position`. */
  before(position: number): HistoryEntry | undefined {
    return this.entries.findLast((entry) => entry.position <= position);
  }

  /**
   * Adds an entry, and discards the oldest entries to make room. It adds nothing if `position` is
   * not after the latest entry, or if the entry alone exceeds the memory limit. `take` creates the
   * snapshots. It receives the snapshots of a discarded entry, so that it can reuse their memory.
   */
  keep(position: number, bytes: number, take: (spares?: Snapshots) => Snapshots): void {
    if (position <= (this.entries.at(-1)?.position ?? -1)) return;
    const isFull = (): boolean => this.bytes + bytes > HISTORY_BYTES;
    while (
      this.entries.length > 0 &&
      (isFull() || this.entries[0].position < position - HISTORY_TICKS)
    ) {
      this.forget(this.entries.shift());
    }
    const { spares } = this;
    this.spares = undefined;
    if (isFull()) return;
    this.entries.push({ position, bytes, snapshots: take(spares) });
    this.bytes += bytes;
  }

  forgetAfter(position: number): void {
    while ((this.entries.at(-1)?.position ?? -1) > position) this.forget(this.entries.pop());
  }

  private forget(entry: HistoryEntry | undefined): void {
    this.bytes -= entry?.bytes ?? 0;
    this.spares = entry?.snapshots;
  }
}
