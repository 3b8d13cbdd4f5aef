import { createFrame } from '../../../../shared/frame.ts';
import { hashValue } from '../../../../shared/hash.ts';
import type { Simulation } from '../../../../shared/simulation.ts';
import type { Subject } from '../../harness/job.ts';
import { onEachDesign } from './tick.ts';

function drawing(sim: Simulation): Subject {
  const frame = createFrame();
  sim.step();
  let inAll = 0;
  return {
    run() {
      inAll += sim.draw(frame).count;
    },
    digest() {
      const columns = Object.values(frame).filter((value) => value instanceof Float64Array);
      const rows = Array.from({ length: frame.count }, (_, row) =>
        columns.map((column) => column[row]),
      );
      return hashValue([inAll, rows.sort(([a], [b]) => a - b)]);
    },
  };
}

export const entries = onEachDesign(drawing);
