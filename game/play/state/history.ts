/** The snapshots that rewind goes back to. The ticks between two of them are played again. */
import type { Mode } from '../../../shared/state.ts';
import { TICKS_PER_SECOND } from '../../../shared/tuning.ts';
import type { BuildName } from '../../builds.ts';

export const HISTORY_BYTES = 96 * 2 ** 20;
const LONGEST = 60 * TICKS_PER_SECOND;
/** Ticks between snapshots. */
export const SNAPSHOT_INTERVAL: Readonly<Record<Mode, number>> = { classic: 10, swarm: 30 };

/** A page cannot weigh its objects, so these are the benchmark's figures, rounded up. */
export function snapshotBytes(entities: number): number {
  return 8000 + 260 * entities;
}

/** From each build that was running at the time, with how long it took. */
export type Snapshots = ReadonlyMap<BuildName, { snapshot: unknown; milliseconds: number }>;

export interface Moment {
  readonly position: number;
  readonly bytes: number;
  readonly snapshots: Snapshots;
}

export class History {
  readonly moments: Moment[] = [];
  private bytes = 0;
  private spares: Snapshots | undefined;

  get earliest(): number | undefined {
    return this.moments[0]?.position;
  }

  /** The last moment at or before a position. */
  before(position: number): Moment | undefined {
    return this.moments.findLast((moment) => moment.position <= position);
  }

  /**
   * Keeps a moment if it is the newest and can fit, forgetting the oldest to make room. `take` is
   * handed the snapshots of one that was forgotten, to reuse their memory.
   */
  keep(position: number, bytes: number, take: (spares?: Snapshots) => Snapshots): void {
    if (position <= (this.moments.at(-1)?.position ?? -1)) return;
    const isFull = (): boolean => this.bytes + bytes > HISTORY_BYTES;
    while (this.moments.length > 0 && (isFull() || this.moments[0].position < position - LONGEST)) {
      this.forget(this.moments.shift());
    }
    const { spares } = this;
    this.spares = undefined;
    if (isFull()) return;
    this.moments.push({ position, bytes, snapshots: take(spares) });
    this.bytes += bytes;
  }

  forgetAfter(position: number): void {
    while ((this.moments.at(-1)?.position ?? -1) > position) this.forget(this.moments.pop());
  }

  private forget(moment: Moment | undefined): void {
    this.bytes -= moment?.bytes ?? 0;
    this.spares = moment?.snapshots;
  }
}
