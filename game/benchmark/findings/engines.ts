/** Tables that set the engines beside each other. */
import { grouped } from '../../../shared/formats/check.ts';
import { DESIGN_NAMES, WORKLOADS } from '../catalogue.ts';
import { engineName, frameShare } from '../results/format.ts';
import { figuresOf, type Run, sizesOf } from '../results/run-file.ts';
import { capacity } from './standings.ts';

/** It takes two sizes to place a limit between them. */
export function capacityTable(runs: readonly Run[]): string[][] {
  const rows = WORKLOADS.flatMap(({ name, title }) =>
    runs
      .filter((run) => sizesOf(run, name).length > 1)
      .map((run) => [
        runs.length > 1 ? `${title}: ${engineName(run)}` : title,
        ...DESIGN_NAMES.map((design) => capacity(run, name, design) ?? '–'),
      ]),
  );
  return rows.length > 0 ? [['Entities in half a frame', ...DESIGN_NAMES], ...rows] : [];
}

/** Each design's share of a frame, for each workload at each size that every run has. */
export function sharesTable(runs: readonly Run[]): string[][] {
  const rows = WORKLOADS.flatMap(({ name, title }) =>
    sizesOf(runs[0], name).flatMap((size) =>
      DESIGN_NAMES.flatMap((design) => {
        const means = runs.flatMap((run) => figuresOf(run, name, design, size)?.mean ?? []);
        const label = `${title}, ${grouped(size)}: ${design}`;
        return means.length === runs.length ? [[label, ...means.map(frameShare)]] : [];
      }),
    ),
  );
  return [['Share of a frame', ...runs.map(engineName)], ...rows];
}
