/** The summary that the `bench` command prints after its tables. */
import { casesNamed, WORKLOADS } from '../catalogue.ts';
import { sizeName } from '../results/format.ts';
import { type Run, sizesOf } from '../results/run-file.ts';
import { rankingSentence } from './ranking.ts';

const LEGEND = {
  claim: 'In the tables, "mutable" means plain objects:',
  evidence: 'ordinary classes changed in place.',
};

/** Says which design was faster in each case that times whole ticks, at each size. */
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
