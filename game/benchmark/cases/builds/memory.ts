import * as ecs from '../../../../ecs/index.ts';
import { restore, type Snapshot, snapshot } from '../../../../ecs/snapshot.ts';
import { createFrame } from '../../../../shared/frame.ts';
import { hashState } from '../../../../shared/hash.ts';
import type { Simulation } from '../../../../shared/simulation.ts';
import type { MemoryEntries } from '../../harness/job.ts';
import { eachDesign } from '../designs.ts';

export function play(sim: Simulation, ticks: number): void {
  for (let tick = 0; tick < ticks; tick++) sim.step();
}

/** As the page plays: it also draws and rewinds, for which ecs keeps more queries. */
function playFully(sim: Pick<Simulation, 'step' | 'draw' | 'snapshot' | 'restore'>): void {
  const earlier = sim.snapshot();
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.restore(earlier);
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.draw(createFrame());
}

// The State is used after the last weighing, so it is in all of them and cancels out.
export const entries: MemoryEntries = {
  ...eachDesign<MemoryEntries[string]>((start) => async ({ state }, readMemory) => {
    const before = await readMemory();
    const sim = start(state);
    playFully(sim);
    const bytes = (await readMemory()) - before;
    return { samples: [bytes / state.entities.length], batch: 1, digest: sim.hash() };
  }),
  // In two parts, which takes the world itself.
  async ecs({ state }, readMemory) {
    const before = await readMemory();
    const held = { world: ecs.load(state) };
    playFully({
      step: () => ecs.step(held.world),
      draw: (frame) => ecs.draw(held.world, frame),
      snapshot: () => snapshot(held.world),
      restore: (earlier: Snapshot) => restore(held.world, earlier),
    });
    const whole = (await readMemory()) - before;
    const digest = hashOf(held);
    // bitECS keeps its books in a hidden field of the world, which a spread leaves behind.
    held.world = { ...held.world };
    const ours = (await readMemory()) - before;
    const count = state.entities.length;
    const parts = { 'columns and grid': ours / count, bitECS: (whole - ours) / count };
    return { samples: [whole / count], batch: 1, digest, parts };
  },
};

/** A function of its own, so that the saved State is gone when it returns. */
function hashOf({ world }: { world: ecs.World }): string {
  return hashState(ecs.save(world));
}
