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

/** Plays, rewinds and draws. The last two make the ECS create more queries, which use memory. */
function playFully(sim: Pick<Simulation, 'step' | 'draw' | 'snapshot' | 'restore'>): void {
  const earlier = sim.snapshot();
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.restore(earlier);
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.draw(createFrame());
}

// Each entry reads the memory in use before and after playing a game. It uses `state` until the
// end, because freeing `state` between the readings would make the result too small.
export const entries: MemoryEntries = {
  ...eachDesign<MemoryEntry>((start) => async ({ state }, readMemory) => {
    const before = await readMemory();
    const sim = start(state);
    playFully(sim);
    const bytes = (await readMemory()) - before;
    return { samples: [bytes / state.entities.length], batch: 1, digest: sim.hash() };
  }),
  // Use the world directly, so that our own arrays and bitECS's data can be reported separately.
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
    // Copy the world, so that bitECS's data can be freed. That data is in a non-enumerable field,
    // which object spread does not copy.
    held.world = { ...held.world };
    const ours = (await readMemory()) - before;
    const count = state.entities.length;
    const parts = { 'columns and grid': ours / count, bitECS: (whole - ours) / count };
    return { samples: [whole / count], batch: 1, digest, parts };
  },
};

/**
 * Hashing makes a temporary State. In a function of its own, it is freed before the next reading.
 */
function hashOf({ world }: { world: ecs.World }): string {
  return hashState(ecs.save(world));
}
