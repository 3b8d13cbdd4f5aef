import { createFrame } from '../../../../shared/frame.ts';
import { hashValue } from '../../../../shared/hash.ts';
import type { Simulation } from '../../../../shared/simulation.ts';
import type { TimedEntry } from '../../harness/job.ts';
import { onEachDesign } from './tick.ts';

function frameEntry(sim: Simulation): TimedEntry {
  const frame = createFrame();
  sim.step();
  let total = 0;
  return {
    run() {
      total += sim.draw(frame).count;
    },
    digest() {
      const columns = Object.values(frame).filter((value) => value instanceof Float64Array);
      const rows = Array.from({ length: frame.count }, (_, row) =>
        columns.map((column) => column[row]),
      );
      return hashValue([total, rows.sort(([a], [b]) => a - b)]);
    },
  };
}

export const entries = onEachDesign(frameEntry);
