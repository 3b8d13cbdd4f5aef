/** Generates the fixed parts of the benchmark page, which can be read without JavaScript. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { PAGE_CASES } from '../../game/benchmark/catalogue.ts';
import { escapeHtml, highlight } from './highlight.ts';
import { renderMarkdown } from './markdown.ts';
import { ENGINES, headlineChart, recorded } from './recorded-figures.ts';

const MANUAL = 'docs/benchmarks.md';
const GLOSSARY = 'docs/glossary.md';

/** Helper files that the measured code imports. The benchmark page shows their source code too. */
const SUPPORTING_FILES = [
  'baselines/bodies',
  'baselines/lenses',
  ...readdirSync('plain-objects')
    .filter((file) => /^[\w-]+\.ts$/.test(file))
    .map((file) => `plain-objects/${basename(file, '.ts')}`),
];

/** Returns the text under one `##` heading of a Markdown file, as HTML. */
function section(path: string, heading: string): string {
  const text = readFileSync(path, 'utf8').split(`\n## ${heading}\n`)[1];
  return renderMarkdown(text.split('\n## ')[0], path);
}

/** Returns a `<details>` element with the highlighted source code of one file. */
function sourceListing(file: string): string {
  const path = `${file.startsWith('plain-objects') ? '' : 'game/benchmark/cases/'}${file}.ts`;
  const code = highlight(readFileSync(path, 'utf8').trim());
  return `<details id="source-${file}" translate="no"><summary><code>${path}</code></summary>${code}</details>`;
}

/** Each function returns the HTML that replaces `<!-- content: name -->` in bench.html. */
export const BENCHMARK_CONTENT: Readonly<Record<string, () => string>> = {
  summary: () => renderMarkdown('{{text summary}}', 'bench.html'),
  chart: headlineChart,
  advice: () => renderMarkdown('{{text advice}}', 'bench.html'),
  findings: () => section(MANUAL, 'Findings'),
  runs: () =>
    ENGINES.map(
      (key) => `<option value="${key}">Recorded: ${escapeHtml(recorded(key).engine)}</option>`,
    ).join(''),
  method: () => section(MANUAL, 'Method'),
  words: () => section(GLOSSARY, 'Designs') + section(GLOSSARY, 'The benchmark'),
  sources() {
    const entryFiles = PAGE_CASES.flatMap(({ entries }) => entries.map(({ file }) => file));
    return [...new Set([...entryFiles, ...SUPPORTING_FILES])].sort().map(sourceListing).join('');
  },
};
