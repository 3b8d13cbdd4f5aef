/** `npm run test:engines`: the same games must have the same hashes on every engine. */
import assert from 'node:assert/strict';
import { visit } from '../open-site.ts';
import { findFirefox, inFirefox } from './firefox.ts';
import { bundled, findJsc, inShell } from './javascriptcore.ts';

const [firefox, jsc] = [findFirefox(), findJsc()];
const expression = await bundled('tools/engines/hashes.ts', 'hashes()');

const results = [
  [`Node ${process.versions.node}`, inShell(process.execPath, expression)],
  await visit('learn.html', async (page) => [
    `Chromium ${page.context().browser()?.version()}`,
    String(await page.evaluate(expression)),
  ]),
  await inFirefox(firefox, expression),
  [`JavaScriptCore (${jsc})`, inShell(jsc, expression)],
];
for (const [engine, hashes] of results) console.log(`${hashes}  ${engine}`);
assert.match(results[0][1], /^([0-9a-f]{16} ){3,}[0-9a-f]{16}$/);
assert.equal(new Set(results.map(([, hashes]) => hashes)).size, 1, 'The engines disagree.');
console.log('All four engines agree.');
