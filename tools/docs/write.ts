/**
 * `npm run docs` updates the numbers and the chart in the docs from the saved benchmark results.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { CHART_PATH, chart, GENERATED_DOCS, regenerate } from './generate.ts';

for (const path of GENERATED_DOCS) writeFileSync(path, regenerate(readFileSync(path, 'utf8')));
writeFileSync(CHART_PATH, chart());
