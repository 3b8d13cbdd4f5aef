import type { MemoryEntry } from '../../harness/job.ts';
import { eachDesign } from '../designs.ts';
import { play } from './memory.ts';

export const entries = eachDesign<MemoryEntry>((start) => async ({ state }, readMemory) => {
  const before = await readMemory();
  const sim = start(state);
  play(sim, 1000);
  const early = (await readMemory()) - before;
  play(sim, 9000);
  const late = (await readMemory()) - before;
  const count = state.entities.length;
  const parts = { 'after 1,000 ticks': early / count, 'after 10,000 ticks': late / count };
  return { samples: [late / count], batch: 1, digest: sim.hash(), parts };
});
