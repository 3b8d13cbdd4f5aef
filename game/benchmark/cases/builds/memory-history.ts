import { TICKS_PER_SECOND } from '../../../../shared/tuning.ts';
import type { MemoryEntry } from '../../harness/job.ts';
import { eachDesign } from '../designs.ts';
import { play } from './memory.ts';

export const entries = eachDesign<MemoryEntry>((start) => async ({ state }, readMemory) => {
  const sim = start(state);
  play(sim, 20);
  const before = await readMemory();
  const snapshots = Array.from({ length: TICKS_PER_SECOND }, () => {
    const snapshot = sim.snapshot();
    sim.step();
    return snapshot;
  });
  const bytes = (await readMemory()) - before;
  sim.restore(snapshots[30]);
  return { samples: [bytes / state.entities.length], batch: 1, digest: sim.hash() };
});
