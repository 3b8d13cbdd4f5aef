/**
 * `npm run test:engines` checks that the game can be played in Firefox. It also checks that the
 * same games end with the same hashes in Node, Chromium, Firefox and JavaScriptCore.
 */
import assert from 'node:assert/strict';
import { visit } from '../open-site.ts';
import { inFirefox } from './firefox.ts';
import { bundled, findJsc, inShell } from './javascriptcore.ts';

for (const name of ['records', 'ecs']) {
  const play = await bundled('tools/engines/play.ts', 'play()');
  const bright = await inFirefox<number>('index.html', play, `?build=${name}&seed=${name}`);
  assert.ok(bright > 30, `Firefox drew only ${bright} bright pixels.`);
  console.log(`Firefox plays and draws the ${name} build.`);
}

const jsc = findJsc();
const expression = await bundled('tools/engines/hashes.ts', 'hashes()');

const results: string[][] = [
  [`Node ${process.versions.node}`, inShell(process.execPath, expression)],
  await visit('learn.html', async (page) => [
    `Chromium ${page.context().browser()?.version()}`,
    String(await page.evaluate(expression)),
  ]),
  await inFirefox<string[]>('learn.html', `[navigator.userAgent.split(' ').at(-1), ${expression}]`),
  [`JavaScriptCore (${jsc})`, inShell(jsc, expression)],
];
for (const [engine, hashes] of results) console.log(`${hashes}  ${engine}`);
assert.match(results[0][1], /^([0-9a-f]{16} ){3,}[0-9a-f]{16}$/);
assert.equal(
  new Set(results.map(([, hashes]) => hashes)).size,
  1,
  'The engines produced different hashes.',
);
console.log('All four engines produced the same hashes.');
