/** Compiles the package into dist/lib, after deleting the previous build. */
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

rmSync('dist/lib', { recursive: true, force: true });
// The compiler is named by its path, because TypeScript 6 is also installed (for the workshop), and
// the `tsc` command could refer to either version.
const command = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.lib.json'];
const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' });
if (status !== 0) process.exit(1);
chmodSync('dist/lib/game/cli/main.js', 0o755);
