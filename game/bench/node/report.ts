/** A run as text for a terminal. */
import { CASES } from '../catalogue.ts';
import { findings } from '../findings.ts';
import { type Run, sizesOf } from '../results.ts';
import { BATCH_NOTE, conditions, HEADINGS, linesOf, partsOf, sizeName } from '../wording.ts';

export function report(run: Run): string {
  const tables = CASES.flatMap(({ name, title }) =>
    sizesOf(run, name).map((size) => {
      const lines = linesOf(run, name, size).map(({ cells }) => cells);
      return `${title}: ${sizeName(size)}\n${columns([HEADINGS, ...lines])}${columns(partsOf(run, name, size))}`;
    }),
  );
  const notes = [BATCH_NOTE, ...run.notes].join('\n');
  return [`${conditions(run)}\n`, ...tables, `${notes}\n`, findings(run).join('\n')].join('\n');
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
