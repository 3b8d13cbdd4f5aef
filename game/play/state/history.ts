/**
 * Stores snapshots (copies of the game world) for the Rewind feature. To go to a tick between two
 * snapshots, the game restores the earlier snapshot. It then plays forward with the recorded input.
 */
import type { Mode } from '../../../shared/state.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import type { BuildName } from '../../builds.ts';

/** The memory limit for all snapshots together, in bytes. */
export const HISTORY_BYTES = 96 * 2 ** 20;
const HISTORY_TICKS = 60 * TICKS_PER_SECOND;
/** The number of ticks from one snapshot to the next, for each game mode. */
export const SNAPSHOT_INTERVAL: Readonly<Record<Mode, number>> = { classic: 10, swarm: 30 };

/**
 * Estimates the size of one snapshot, in bytes. A web page cannot measure how much memory its
 * objects use. So the numbers here come from the benchmark's measurements, rounded up.
 */
export function snapshotBytes(entities: number): number {
  return 8000 + 260 * entities;
}

/**
 * The copies of the game world at one tick. There is one copy for each version of the game (records
 * or ECS) that was running at that tick.
 */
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

  /** Returns the newest snapshots that were taken at or before the tick `position`. */
  before(position: number): HistoryEntry | undefined {
    return this.entries.findLast((entry) => entry.position <= position);
  }

  /**
   * Calls the `take` function to create snapshots for the tick `position`, and stores them. The
   * oldest snapshots are discarded to make room, and `take` may reuse their memory. Nothing is
   * stored if the history already has this tick or a later one. Nothing is stored either if the new
   * snapshots' size (`bytes`) is more than the whole memory limit.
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
