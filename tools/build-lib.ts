/** Compiles the package into dist/lib, leaving nothing there from an earlier build. */
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

rmSync('dist/lib', { recursive: true, force: true });
const { status } = spawnSync('tsc -p tsconfig.lib.json', { shell: true, stdio: 'inherit' });
if (status !== 0) process.exit(1);
chmodSync('dist/lib/game/cli/main.js', 0o755);
