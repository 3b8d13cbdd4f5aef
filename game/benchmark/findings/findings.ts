/** The summary that the `bench` command prints after its tables. */
import { casesNamed, WORKLOADS } from '../catalogue.ts';
import { sizeName } from '../results/format.ts';
import { type Run, sizesOf } from '../results/run-file.ts';
import { rankingSentence } from './ranking.ts';

/**
 * Tells the user that "mutable" in the results tables means the same as "plain objects" in the
 * printed summary.
 */
const LEGEND = {
  claim: 'In the tables, "mutable" means plain objects:',
  evidence: 'ordinary classes changed in place.',
};

/**
 * Returns sentences that say which version of the game was faster. There is one sentence for each
 * benchmark case that times complete ticks, at each number of entities.
 */
export function findings(runs: readonly Run[]): { claim: string; evidence: string }[] {
  const lines = runs.flatMap((run) =>
    [...casesNamed('classic'), ...WORKLOADS].flatMap(({ name, title }) =>
      sizesOf(run, name).map((size) => ({
        claim: `${title} (${sizeName(size)}):`,
        evidence: rankingSentence(run, name, size),
      })),
    ),
  );
  const hasMutable = runs.some(({ rows }) => rows.some(({ entry }) => entry === 'mutable'));
  return hasMutable ? [LEGEND, ...lines] : lines;
}
