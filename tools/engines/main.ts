/** `npm run test:engines`: the same games must have the same hashes on every engine. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { aptInstall, onPath } from '../chromium.ts';
import { visit } from '../visit.ts';
import { inFirefox } from './firefox.ts';

function need(setting: string, names: string[], debianPackage: string): string {
  if (!process.env[setting] && !onPath(names)) aptInstall(debianPackage);
  const path = process.env[setting] ?? onPath(names);
  if (path) return path;
  console.error(`Install ${names.join(' or ')} and put it on PATH, or set ${setting} to it.`);
  process.exit(1);
}

const firefox = need('FIREFOX_PATH', ['firefox', 'firefox-esr'], 'firefox-esr');
const jsc = need('JSC_PATH', ['jsc', 'bun'], 'libjavascriptcoregtk-4.0-bin');

const lib = { entry: 'tools/engines/hashes.ts', name: 'game', formats: ['iife' as const] };
const [{ output }] = (await build({
  configFile: false,
  logLevel: 'warn',
  build: { write: false, lib },
})) as Rolldown.RolldownOutput[];
const expression = `(() => { ${output[0].code}; return game.hashes(); })()`;

function inShell(program: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
  try {
    writeFileSync(join(folder, 'hashes.js'), `(globalThis.print ?? console.log)(${expression});`);
    return execFileSync(program, [join(folder, 'hashes.js')], { encoding: 'utf8' }).trim();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const results = [
  [`Node ${process.versions.node}`, inShell(process.execPath)],
  await visit('learn.html', async (page) => [
    `Chromium ${page.context().browser()?.version()}`,
    String(await page.evaluate(expression)),
  ]),
  await inFirefox(firefox, expression),
  [`JavaScriptCore (${jsc})`, inShell(jsc)],
];
for (const [engine, hashes] of results) console.log(`${hashes}  ${engine}`);
assert.match(results[0][1], /^([0-9a-f]{16} ){3,}[0-9a-f]{16}$/);
assert.equal(new Set(results.map(([, hashes]) => hashes)).size, 1, 'The engines disagree.');
console.log('All four engines agree.');
