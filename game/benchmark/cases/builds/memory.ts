import * as ecs from '../../../../ecs/index.ts';
import { restore, type Snapshot, snapshot } from '../../../../ecs/snapshot.ts';
import { createFrame } from '../../../../shared/frame.ts';
import { hashState } from '../../../../shared/hash.ts';
import type { Simulation } from '../../../../shared/simulation.ts';
import type { MemoryEntries, MemoryEntry } from '../../harness/job.ts';
import { eachDesign } from '../designs.ts';

export function play(sim: Simulation, ticks: number): void {
  for (let tick = 0; tick < ticks; tick++) sim.step();
}

/**
 * Plays, rewinds and draws, as the play page does. Rewinding and drawing matter here because they
 * make the ECS build register more queries, which use memory.
 */
function playFully(sim: Pick<Simulation, 'step' | 'draw' | 'snapshot' | 'restore'>): void {
  const earlier = sim.snapshot();
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.restore(earlier);
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.draw(createFrame());
}

// Each entry still uses `state` after its last memory reading. The state is therefore part of every
// reading, and does not affect the difference between two readings.
export const entries: MemoryEntries = {
  ...eachDesign<MemoryEntry>((start) => async ({ state }, readMemory) => {
    const before = await readMemory();
    const sim = start(state);
    playFully(sim);
    const bytes = (await readMemory()) - before;
    return { samples: [bytes / state.entities.length], batch: 1, digest: sim.hash() };
  }),
  // This entry uses the ECS world directly, to report our arrays and bitECS's own data separately.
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
    // bitECS stores its own data in a non-enumerable field of the world. Object spread does not
    // copy that field, so the data can now be garbage collected.
    held.world = { ...held.world };
    const ours = (await readMemory()) - before;
    const count = state.entities.length;
    const parts = { 'columns and grid': ours / count, bitECS: (whole - ours) / count };
    return { samples: [whole / count], batch: 1, digest, parts };
  },
};

/** This is a separate function so that the saved State can be freed as soon as it returns. */
function hashOf({ world }: { world: ecs.World }): string {
  return hashState(ecs.save(world));
}
