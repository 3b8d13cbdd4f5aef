/** What the benchmark page is filled with at build time, so that the answer is there before any script. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { PAGE_CASES } from '../../game/benchmark/catalogue.ts';
import { loopChart, scalingChart, shareBars } from '../../game/benchmark/findings/chart.ts';
import { USUAL_CHOICE, workloadOf } from '../../game/benchmark-page/choice.ts';
import { capacityTable, sharesTable } from '../../game/benchmark/findings/engines.ts';
import { plainObjects } from '../../game/benchmark/findings/findings.ts';
import { steps } from '../../game/benchmark/findings/loops.ts';
import { verdict } from '../../game/benchmark/findings/verdict.ts';
import { serverCaveat } from '../../game/benchmark/results/format.ts';
import { escapeHtml, highlight } from './highlight.ts';
import { renderMarkdown } from './markdown.ts';
import { ENGINES, fact, markdownTable, recorded } from './recorded-figures.ts';

const MANUAL = 'docs/benchmarks.md';
const { name } = workloadOf(USUAL_CHOICE);
const { size } = USUAL_CHOICE;

/** What the entries' files lean on. */
const SUPPORT = [
  'baselines/bodies',
  'baselines/lenses',
  ...readdirSync('plain-objects')
    .filter((file) => /^[\w-]+\.ts$/.test(file))
    .map((file) => `plain-objects/${basename(file, '.ts')}`),
];

function section(heading: string): string {
  const text = readFileSync(MANUAL, 'utf8').split(`\n## ${heading}\n`)[1];
  return renderMarkdown(text.split('\n## ')[0], MANUAL);
}

export const BENCHMARK_CONTENT: Readonly<Record<string, () => string>> = {
  verdict() {
    const { headline, reason } = verdict(ENGINES.map(recorded), name, size);
    return `<b>${headline}</b> ${reason}`;
  },
  shares: () => shareBars(recorded('chromium'), name, size),
  chart: () => scalingChart(recorded('chromium'), name, size),
  origin: () => escapeHtml(serverCaveat(recorded('chromium'))),
  kinds: () => loopChart(recorded('chromium'), 'kinds'),
  queries: () => loopChart(recorded('chromium'), 'queries'),
  step: () => steps(ENGINES.map(recorded)),
  findings: () =>
    renderMarkdown(
      `${fact('findings')}\n\n${markdownTable(capacityTable(ENGINES.map(recorded)))}`,
      MANUAL,
    ),
  engines: () => renderMarkdown(markdownTable(sharesTable(ENGINES.map(recorded))), MANUAL),
  /** For the play page's Race. */
  'plain-objects'() {
    const found = plainObjects(ENGINES.map(recorded));
    if (!found) throw new Error('The recorded runs have no mutable beside ecs.');
    return `In the recorded runs, plain objects are timed too. ${found.evidence}`;
  },
  runs: () =>
    ENGINES.map(
      (key) => `<option value="${key}">Recorded: ${escapeHtml(recorded(key).engine)}</option>`,
    ).join(''),
  words: () => section('Words'),
  method: () => section('Method'),
  sources: () =>
    [...new Set(PAGE_CASES.flatMap(({ entries }) => entries.map(({ file }) => file))), ...SUPPORT]
      .sort()
      .map((file) => {
        const path = `${file.startsWith('plain-objects') ? '' : 'game/benchmark/cases/'}${file}.ts`;
        return `<details id="source-${file}"><summary><code>${path}</code></summary>${highlight(readFileSync(path, 'utf8').trim())}</details>`;
      })
      .join(''),
};
