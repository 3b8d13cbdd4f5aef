/**
 * Stores the snapshots for Rewind. To reach a tick between two snapshots, the game restores the
 * earlier one and plays the recorded input.
 */
import type { Mode } from '../../../shared/state.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import type { BuildName } from '../../builds.ts';

/** The memory limit for all snapshots together. */
export const HISTORY_BYTES = 96 * 2 ** 20;
const HISTORY_TICKS = 60 * TICKS_PER_SECOND;
/** The number of ticks from one snapshot to the next. */
export const SNAPSHOT_INTERVAL: Readonly<Record<Mode, number>> = { classic: 10, swarm: 30 };

/**
 * A web page cannot measure how much memory its objects use, so this estimate comes from the
 * benchmark's measurements, rounded up.
 */
export function snapshotBytes(entities: number): number {
  return 8000 + 260 * entities;
}

/** A snapshot of each build that was running at one tick. */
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

  /** The position of the oldest snapshot. */
  get earliest(): number | undefined {
    return this.entries[0]?.position;
  }

  /** Returns the newest snapshots that were taken at or before the tick `position`. */
  before(position: number): HistoryEntry | undefined {
    return this.entries.findLast((entry) => entry.position <= position);
  }

  /**
   * Stores the snapshots that `take` creates for the tick `position`. The oldest are discarded to
   * make room, and `take` may reuse their memory. Nothing is stored if the history already has this
   * tick or a later one, or if `bytes` is more than the whole limit.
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
