/** What it took a build to keep the snapshots that rewind has now. */
import type { Snapshot } from '../../../ecs/snapshot.ts';
import type { BuildName } from '../../builds.ts';
import type { Session } from '../state/session.ts';

export interface Keeping {
  readonly moments: number;
  readonly milliseconds: number;
  /** The arrays that they are copied into. A snapshot of records is the world itself, and has none. */
  readonly bytes: number;
}

/** Only moments that every running build has kept are counted, so that the figures compare. */
export function keepingOf({ historyEntries: moments, runningBuilds }: Session, build: BuildName): Keeping {
  const total = { moments: 0, milliseconds: 0, bytes: 0 };
  for (const { snapshots } of moments) {
    const kept = snapshots.get(build);
    if (!kept || snapshots.size < runningBuilds.size) continue;
    total.moments++;
    total.milliseconds += kept.milliseconds;
    if (build === 'ecs') total.bytes += bytesOf(kept.snapshot as Snapshot);
  }
  return total;
}

function bytesOf({ masks, components }: Snapshot): number {
  let bytes = 0;
  for (const mask of masks) bytes += mask.byteLength;
  for (const { owners, values } of components)
    bytes += values.byteLength + (owners?.byteLength ?? 0);
  return bytes;
}
