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
 * Plays some ticks, rewinds and draws, as the real game does. Rewinding and drawing are included
 * because they make the ECS create more queries, and those queries use memory.
 */
function playFully(sim: Pick<Simulation, 'step' | 'draw' | 'snapshot' | 'restore'>): void {
  const earlier = sim.snapshot();
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.restore(earlier);
  for (let tick = 0; tick < 10; tick++) sim.step();
  sim.draw(createFrame());
}

// Each function below reads the memory use before and after playing a game, and subtracts the
// readings. It keeps using `state` until the end, so that the garbage collector cannot free `state`
// between the readings. Freeing it would make the result too small.
export const entries: MemoryEntries = {
  ...eachDesign<MemoryEntry>((start) => async ({ state }, readMemory) => {
    const before = await readMemory();
    const sim = start(state);
    playFully(sim);
    const bytes = (await readMemory()) - before;
    return { samples: [bytes / state.entities.length], batch: 1, digest: sim.hash() };
  }),
  // Use the ECS world directly here, so that we can report two separate numbers. One is the memory
  // of our own arrays. The other is the memory that the bitECS library uses internally.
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
    // Replace the world with a copy, so that the garbage collector can free bitECS's internal data.
    // bitECS keeps that data in a non-enumerable field, which object spread does not copy.
    held.world = { ...held.world };
    const ours = (await readMemory()) - before;
    const count = state.entities.length;
    const parts = { 'columns and grid': ours / count, bitECS: (whole - ours) / count };
    return { samples: [whole / count], batch: 1, digest, parts };
  },
};

/**
 * Returns the world's hash. Hashing needs a temporary copy of the game state. This is a separate
 * function so that the copy can be freed before memory use is read again.
 */
function hashOf({ world }: { world: ecs.World }): string {
  return hashState(ecs.save(world));
}
