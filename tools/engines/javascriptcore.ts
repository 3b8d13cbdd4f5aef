/**
 * Runs our code in an engine's command-line shell, which has no workers and cannot load packages.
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
 * Bundles the module `entry` and its imports into one JavaScript expression, and returns its
 * source. The expression evaluates `member` of the module, such as `hashes()`.
 */
export async function bundled(entry: string, member: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, name: 'game', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  return `(() => { ${output[0].code}; return game.${member}; })()`;
}

/** Evaluates a JavaScript expression with `program`. The value is passed back as JSON. */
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
