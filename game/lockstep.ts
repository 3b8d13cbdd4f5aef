/**
 * A fast check that the two builds match, by comparing their hashes. The code in game/compare/ is
 * slower, but compares more and explains why the builds differ.
 */
import { firstDifference } from '../shared/difference.ts';
import type { Input } from '../shared/input.ts';
import type { Simulation } from '../shared/simulation.ts';

/** The error for builds that differ from each other, or from a hash recorded in a replay. */
export class Divergence extends Error {
  override name = 'Divergence';
}

/**
 * Returns the builds' hash if they match. Otherwise throws an error that says where they differ.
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
