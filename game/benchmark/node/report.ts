/** Formats a benchmark run as text for a terminal. */

import { CASES } from '../catalogue.ts';
import { capacityTable } from '../findings/engines.ts';
import { findings } from '../findings/findings.ts';
import { conditions, sizeName } from '../results/format.ts';
import { notesOn, type Run, sizesOf, withoutOldMutable } from '../results/run-file.ts';
import { BATCH_NOTE, partsOf, tableOf } from '../results/tables.ts';

export function report(run: Run): string {
  const tables = CASES.flatMap((benchCase) =>
    sizesOf(run, benchCase.name).map((size) => {
      const { headings, lines } = tableOf(run, benchCase.name, size);
      const table = columns([headings, ...lines.map(({ cells }) => cells)]);
      const parts = columns(partsOf(run, benchCase.name, size));
      return `${benchCase.title}: ${sizeName(size, benchCase)}\n${table}${parts}`;
    }),
  );
  const isBatched = run.rows.some(({ figures }) => figures && figures.batch > 1);
  const notes = [...(isBatched ? [BATCH_NOTE] : []), ...notesOn(run)].join('\n');
  const runs = [withoutOldMutable(run)];
  const found = findings(runs).map(({ claim, evidence }) => `${claim} ${evidence}`);
  return [
    `${conditions(run)}\n`,
    ...tables,
    `${notes}\n`,
    columns(capacityTable(runs)),
    ...found,
  ].join('\n');
}

function columns(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((cells) => cells[column].length));
  return rows
    .map(
      (cells) =>
        `  ${cells
          .map((cell, i) => cell.padEnd(width(i)))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
