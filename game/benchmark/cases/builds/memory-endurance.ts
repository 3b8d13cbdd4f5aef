import type { Weighed } from '../../harness/job.ts';
import { eachDesign } from '../designs.ts';
import { play } from './memory.ts';

export const entries: Weighed = eachDesign<Weighed[string]>((start) => async ({ state }, weigh) => {
  const before = await weigh();
  const sim = start(state);
  play(sim, 1000);
  const early = (await weigh()) - before;
  play(sim, 9000);
  const late = (await weigh()) - before;
  const count = state.entities.length;
  const parts = { 'after 1,000 ticks': early / count, 'after 10,000 ticks': late / count };
  return { samples: [late / count], batch: 1, digest: sim.hash(), parts };
});
