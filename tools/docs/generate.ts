/** Rewrites what lies between `<!-- generated: name -->` and `<!-- end -->` in the docs. */

import { CASES, PAGE_CASES } from '../../game/benchmark/catalogue.ts';
import { chartFile, loopChart, scalingChart } from '../../game/benchmark/findings/chart.ts';
import { capacityTable } from '../../game/benchmark/findings/engines.ts';
import { conditions, engineName, listed } from '../../game/benchmark/results/format.ts';
import { bullets, ENGINES, fact, markdownTable, recorded } from '../site/recorded-figures.ts';
import { causesTable, cliffTable } from './cliff.ts';

export const GENERATED_DOCS = ['README.md', 'docs/benchmarks.md'];
export const CHART_PATH = 'docs/scaling.svg';

export function chart(): string {
  const run = recorded('chromium');
  return chartFile(`The cost of more entities and of more kinds, in ${run.engine}, on log scales`, [
    {
      title: 'Share of a 60 Hz frame, when everything moves',
      chart: scalingChart(run, 'swarm'),
      across: `entities (${run.engine})`,
    },
    {
      title: 'Nanoseconds to move one of 10,000 things',
      chart: loopChart(run, 'kinds'),
      across: `kinds (${run.engine})`,
    },
  ]);
}

const SECTIONS: Readonly<Record<string, () => string>> = {
  headlines() {
    const runs = ENGINES.map(recorded);
    return `${fact('findings')}\n\nMeasured in ${listed(runs.map(engineName))}, on a server (${runs[0].machine}). A phone is likely to be several times slower.`;
  },
  capacities: () => markdownTable(capacityTable(ENGINES.map(recorded))),
  cases: () =>
    markdownTable([
      ['Case', 'What it measures'],
      ...CASES.map((subject) => [
        `\`${subject.name}\`${PAGE_CASES.includes(subject) ? '' : ' †'}`,
        subject.about,
      ]),
    ]),
  engines: () => bullets(ENGINES.map((name) => `${conditions(recorded(name))}.`)),
  causes: causesTable,
  cliff: cliffTable,
};

export function regenerate(text: string): string {
  return text.replace(
    /(<!-- generated: (\w+) -->\n).*?(<!-- end -->)/gs,
    (_, open, name, close) => `${open}${SECTIONS[name]()}\n${close}`,
  );
}
