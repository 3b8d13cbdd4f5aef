/** What the benchmark page is filled with at build time, so that the answer is there before any script. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { loopChart, scalingChart, shareBars } from '../../game/bench/answers/chart.ts';
import { USUAL_CHOICE, workloadOf } from '../../game/bench/answers/choice.ts';
import { capacityTable, sharesTable } from '../../game/bench/answers/engines.ts';
import { plainObjects } from '../../game/bench/answers/findings.ts';
import { steps } from '../../game/bench/answers/loops.ts';
import { verdict } from '../../game/bench/answers/verdict.ts';
import { PAGE_CASES } from '../../game/bench/catalogue.ts';
import { serverCaveat } from '../../game/bench/wording.ts';
import { ENGINES, fact, markdownTable, recorded } from './facts.ts';
import { escapeHtml, highlight } from './highlight.ts';
import { renderMarkdown } from './markdown.ts';

const MANUAL = 'docs/benchmarks.md';
const { name } = workloadOf(USUAL_CHOICE);
const { size } = USUAL_CHOICE;

/** What the entries' files lean on. */
const SUPPORT = [
  'controls/bodies',
  'controls/lenses',
  ...readdirSync('game/bench/cases/controls/mutable').map(
    (file) => `controls/mutable/${basename(file, '.ts')}`,
  ),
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
        const path = `game/bench/cases/${file}.ts`;
        return `<details id="source-${file}"><summary><code>${path}</code></summary>${highlight(readFileSync(path, 'utf8').trim())}</details>`;
      })
      .join(''),
};
