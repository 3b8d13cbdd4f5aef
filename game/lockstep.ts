/** Compares the builds by their hashes. It is quick; twins/ is thorough, and says why they differ. */
import { firstDifference } from '../shared/difference.ts';
import type { Input } from '../shared/input.ts';
import type { Simulation } from '../shared/simulation.ts';

export class Divergence extends Error {
  override name = 'Divergence';
}

/** The hash that both have. Throws a Divergence, naming the first difference, if they have two. */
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
