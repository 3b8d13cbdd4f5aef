/**
 * Quickly checks that the immutable-records and ECS versions of the game have the same state, by
 * comparing hashes. The code in game/compare/ is slower, but compares more and explains any
 * difference.
 */
import { firstDifference } from '../shared/difference.ts';
import type { Input } from '../shared/input.ts';
import type { Simulation } from '../shared/simulation.ts';

/**
 * Thrown when the immutable-records and ECS versions of the game have different states. Also thrown
 * when a replay is played back, and the game's hash differs from the hash stored in the replay.
 */
export class Divergence extends Error {
  override name = 'Divergence';
}

/**
 * Returns the hash of the game state if both simulations have the same hash. Otherwise throws an
 * error that describes their first difference.
 */
export function agreedHash(records: Simulation, ecs: Simulation): string {
  const hash = records.hash();
  if (hash === ecs.hash()) return hash;
  const where = firstDifference(records.save(), ecs.save(), ['records', 'ecs']);
  throw new Divergence(`records and ecs differ at ${where}`);
}

export function stepBoth(records: Simulation, ecs: Simulation, input: Input): string {
  records.step(input);
  ecs.step(input);
  return agreedHash(records, ecs);
}
