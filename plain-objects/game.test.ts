import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { autopilot } from '../game/autopilot.ts';
import { builds } from '../game/builds.ts';
import { newGame } from '../game/new-game.ts';
import { createFrame } from '../shared/frame.ts';
import { scratchFolder } from '../tests/support/commands.ts';
import { mutableGame } from './game.ts';

const sorted = ({ events }) =>
  events
    .map((event) => JSON.stringify(event))
    .sort()
    .join();

test('the plain-objects game matches the ECS build in state and events, also after rollbacks', () => {
  const seen = new Set();
  const [frame, other] = [createFrame(), createFrame()];
  for (const seed of [1, 2, 3]) {
    const [ecs, mutable] = [builds.ecs, mutableGame].map((start) => start(newGame({ seed })));
    for (let tick = 0; tick < 8000; tick++) {
      if (tick % 200 === 0) {
        const earlier = mutable.snapshot();
        for (let i = 0; i < 8; i++) mutable.step({ fire: true, thrust: true, hyperspace: true });
        mutable.restore(earlier);
        expect(mutable.hash()).toBe(ecs.hash());
      }
      const input = { ...autopilot(ecs.draw(frame)), hyperspace: tick % 700 === 0 };
      expect(sorted(mutable.draw(other))).toBe(sorted(frame));
      for (const { type } of frame.events) seen.add(type);
      for (const [name, left] of Object.entries(frame.ship?.powerUps ?? {}))
        if (left) seen.add(name);
      if (!frame.ship) seen.add('wreck');
      for (const game of [ecs, mutable]) game.step(input);
    }
  }
  // Check that the test games covered every rule. `seen` must hold 13 names: eight event types,
  // four power-ups, and "wreck" for a destroyed ship.
  expect(seen.size).toBe(13);
});

test.each([
  [{ kind: 'mine' }, 'the kind "mine"'],
  [{ mass: 2 }, 'the field "player.mass"'],
  [{ powerUps: { cloak: 0 } }, 'the field "player.powerUps.cloak"'],
  [{ kind: 'pickup', pickupType: 'bomb' }, 'the pickup type "bomb"'],
])('loading an entity with %j throws an error that names what is unsupported', (change, name) => {
  const state = newGame();
  Object.assign(state.entities[0], change);
  expect(() => mutableGame(state)).toThrow(name);
});

test('the folder needs only shared/, and still compiles when a kind, a field and a pickup type are added there', () => {
  const copy = scratchFolder();
  const folder = 'plain-objects';
  for (const name of ['assets', 'shared', folder, 'package.json', 'tsconfig.json'])
    cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  const options = { extends: './tsconfig.json', compilerOptions: { types: [] }, include: [folder] };
  writeFileSync(join(copy, 'only.json'), JSON.stringify(options));
  let kinds = readFileSync('shared/kinds.ts', 'utf8');
  for (const [after, added] of [
    ['const KINDS = [', "exactly({ kind: v.literal('well'), ...motion, lifetime }),"],
    ['size: oneOf(ROCK_SIZES),', 'mass: health,'],
    ['const POWER_UPS = [', "'cloak',"],
  ]) {
    expect(kinds).toContain(after);
    kinds = kinds.replace(after, after + added);
  }
  writeFileSync(join(copy, 'shared/kinds.ts'), kinds);
  const command = [
    resolve('node_modules/typescript/bin/tsc'),
    '-p',
    'only.json',
    '--pretty',
    'false',
  ];
  const { stdout } = spawnSync(process.execPath, command, { cwd: copy, encoding: 'utf8' });
  // Expect exactly one error, because the new pickup type has no shape. That error also proves that
  // the compiler read the edited file.
  expect(stdout.match(/^\S+(?=\(\d+,\d+\): error)/gm)).toEqual(['shared/shapes.ts']);
});
