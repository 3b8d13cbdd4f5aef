/** Deletes dist/lib, and then compiles the npm package into that folder. */
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

rmSync('dist/lib', { recursive: true, force: true });
// Two versions of TypeScript are installed (the workshop needs version 6), so the `tsc` command
// could start the wrong one.
const command = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.lib.json'];
const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' });
if (status !== 0) process.exit(1);
chmodSync('dist/lib/game/cli/main.js', 0o755);
