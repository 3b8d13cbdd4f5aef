/** Runs our code in an engine's bare shell, which has no workers and no packages. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { need } from './find-engine.ts';

export function findJsc(): string {
  return need('JSC_PATH', ['jsc', 'bun'], 'libjavascriptcoregtk-4.0-bin');
}

/** One expression that holds a module with all that it imports, and gives `member` of it. */
export async function bundled(entry: string, member: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, name: 'game', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  return `(() => { ${output[0].code}; return game.${member}; })()`;
}

/** The expression's value as text. It may be a promise. */
export function inShell(program: string, expression: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
  try {
    const script = `Promise.resolve(${expression}).then((text) => (globalThis.print ?? console.log)(text));`;
    writeFileSync(join(folder, 'script.js'), script);
    return execFileSync(program, [join(folder, 'script.js')], { encoding: 'utf8' }).trim();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
