import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// This script runs with a heap so large that no garbage is collected during a measurement. The
// heap's growth is then the number of bytes allocated.
const SCRIPT = `
  import { newGame } from './dist/lib/game/index.js';
  import { load, move, step } from './dist/lib/ecs/index.js';
  import { findContacts } from './dist/lib/ecs/steps/contacts.js';
  const world = load(newGame({ mode: 'swarm', entities: 20000 }));
  for (let i = 0; i < 400; i++) step(world);
  const bytesPerEntity = (system) => {
    for (let i = 0; i < 40; i++) system(world);
    gc();
    const before = process.memoryUsage().heapUsed;
    for (let i = 0; i < 20; i++) system(world);
    return (process.memoryUsage().heapUsed - before) / 20 / 20000;
  };
  console.log(JSON.stringify([findContacts, move, () => Array.from({ length: 20000 }, () => ({}))].map(bytesPerEntity)));
`;

test('in the ECS build, moving and finding collisions allocate less than one object per entity', () => {
  const flags = [
    '--expose-gc',
    '--min-semi-space-size=128',
    '--max-semi-space-size=128',
    '--no-concurrent-recompilation',
  ];
  const [contacts, move, control] = JSON.parse(
    execFileSync(process.execPath, [...flags, '--input-type=module', '-e', SCRIPT]),
  );
  // These are bytes per entity, and an object takes at least 16. They are not 0, because the code
  // allocates a little for each call, or for each pair of nearby entities.
  expect(move).toBeLessThan(1);
  expect(contacts).toBeLessThan(8);
  expect(control).toBeGreaterThan(16);
});
