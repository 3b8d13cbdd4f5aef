/** Generates the text between `<!-- generated: name -->` and `<!-- end -->` in the docs. */

import { CASES } from '../../game/benchmark/catalogue.ts';
import { capacityTable } from '../../game/benchmark/findings/engines.ts';
import { conditions, engineName } from '../../game/benchmark/results/format.ts';
import type { Run } from '../../game/benchmark/results/run-file.ts';
import { grouped } from '../../shared/formats/check.ts';
import { ENGINES, fact, headlineChart, markdownTable, recorded } from '../site/recorded-figures.ts';

export const GENERATED_DOCS = ['README.md', 'docs/benchmarks.md'];
export const CHART_PATH = 'docs/scaling.svg';

export function chart(): string {
  return `${headlineChart()}\n`;
}

/**
 * Lists the sizes at which a case was measured, with the number of rounds in brackets, such as
 * "1,000, 10,000 (12)".
 */
function sizesAndRounds(run: Run, caseName: string): string {
  const sizesByRounds = new Map<number, Set<number>>();
  for (const { case: name, size, figures } of run.rows.toSorted((a, b) => a.size - b.size)) {
    if (name !== caseName || !figures) continue;
    const rounds = figures.roundMedians.length;
    sizesByRounds.set(rounds, (sizesByRounds.get(rounds) ?? new Set<number>()).add(size));
  }
  return [...sizesByRounds]
    .map(([rounds, sizes]) => `${[...sizes].map(grouped).join(', ')} (${rounds})`)
    .join('; ');
}

const SECTIONS: Readonly<Record<string, (runs: Run[]) => string>> = {
  headlines: () => fact('text headlines'),
  findings: () => fact('text details'),
  capacities: (runs) => markdownTable(capacityTable(runs)),
  cases: (runs) =>
    markdownTable([
      ['Case', 'Title', ...runs.map(engineName)],
      ...CASES.map(({ name, title }) => [
        `\`${name}\``,
        title,
        ...runs.map((run) => sizesAndRounds(run, name)),
      ]),
    ]),
  engines: (runs) => runs.map((run) => `- ${conditions(run)}.`).join('\n'),
};

/** Returns a Markdown text with every generated section updated. */
export function regenerate(text: string): string {
  return text.replace(
    /(<!-- generated: (\w+) -->\n).*?(<!-- end -->)/gs,
    (_, open, name, close) => `${open}${SECTIONS[name](ENGINES.map(recorded))}\n${close}`,
  );
}
