import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const MAIN = resolve('dist/lib/game/cli/main.js');

/** Runs the built `twin-rocks` command, and waits for it to exit. */
export const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8' });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'twin-rocks-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/**
 * Starts the web server of the `twin-rocks` command on a free port, and returns its URL. The server
 * stops when the test ends.
 */
export async function startServer(script) {
  const server = spawn(process.execPath, [script, '--port', '0']);
  onTestFinished(() => server.kill());
  const [line] = await once(server.stdout, 'data');
  return new URL(/http:\S+/.exec(line)[0]);
}
