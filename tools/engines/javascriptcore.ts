/**
 * Runs our code with an engine's command-line program, such as `jsc`. That program has no Web
 * Workers and cannot import npm packages, so the code is first bundled into one script.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { findEngine } from './find-engine.ts';

export function findJsc(): string {
  return findEngine('JSC_PATH', ['jsc', 'bun'], 'libjavascriptcoregtk-4.0-bin');
}

/**
 * Bundles the file `entry` into one JavaScript expression that uses an export. For example, if
 * `member` is `'hashes()'`, the expression calls the file's `hashes` function.
 */
export async function bundled(entry: string, member: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, name: 'game', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  return `(() => { ${output[0].code}; return game.${member}; })()`;
}

/** Runs an expression in `program`, and returns its value, which must be writable as JSON. */
export function inShell<T>(program: string, expression: string): T {
  const folder = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
  try {
    const script = `(globalThis.print ?? console.log)(JSON.stringify(${expression}));`;
    writeFileSync(join(folder, 'script.js'), script);
    return JSON.parse(execFileSync(program, [join(folder, 'script.js')], { encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
