/**
 * Quickly checks that the builds match, by comparing hashes. The code in game/compare/ is slower,
 * but compares more and explains any difference.
 */
import { firstDifference } from '../shared/difference.ts';
import type { Input } from '../shared/input.ts';
import type { Simulation } from '../shared/simulation.ts';

/** Thrown when the builds differ, or when a game's hash differs from the one in its replay. */
export class Divergence extends Error {
  override name = 'Divergence';
}

/** Returns the hash that both builds have, or throws an error with their first difference. */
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
