import { describe, expect, test } from 'vitest';
import { newGame } from '../game/index.ts';
import { BUILDS, pickup, rock, scene, ship } from './support/scene.ts';

test.each([
  [{ seed: Number.NaN }, /seed must be a whole number .*found NaN/],
  [{ mode: 'hard' }, /mode must be one of classic, swarm \(found "hard"\)/],
  [{ mode: 'swarm', entities: 500_001 }, /entities must be a whole number from 100 to 500,000/],
  [
    { field: { width: Infinity, height: 400 } },
    /field\.width must be a finite number from 300 to 1,000,000/,
  ],
  [{ field: { width: 400 } }, /field\.height is missing/],
  [
    { mode: 'swarm', entities: 9000, field: { width: 400, height: 400 } },
    /field has room for a swarm of at most 80 /,
  ],
  [{ sead: 1 }, /sead is unknown \(known here: seed, mode, entities, field\)/],
  [null, /must be an object/],
])('newGame refuses %j', (options, message) => {
  expect(() => newGame(options)).toThrow(message);
});

describe.each(BUILDS)('%s refuses', (_, build) => {
  test.each([
    [/entities\[0\]\.location\.x must be a finite number from/, scene([rock([Number.NaN, 0])])],
    [
      /entities\[0\]\.velocity\.y must be a finite number from -64 to 64/,
      scene([rock([0, 0, 0, 65])]),
    ],
    [
      /entities\[0\]\.kind must be one of rock, bullet, saucer, pickup, player \(found "comet"\)/,
      scene([rock([0, 0], { kind: 'comet' })]),
    ],
    [/entities\[1\]\.id repeats the id 1/, scene([rock([0, 0]), rock([0, 0], { id: 1 })])],
    [
      /entities\[0\]\.size must be one of large, medium, small/,
      scene([rock([0, 0], { size: 'huge' })]),
    ],
    [/entities\[0\]\.health is unknown/, scene([pickup([0, 0], { health: 1 })])],
    [/entities\[0\] must be an object/, { ...scene([]), entities: [null] }],
    [/nextId must be above every id/, scene([rock([0, 0])], { nextId: 1 })],
    [/lives must be at least 1 in a swarm/, scene([], { mode: 'swarm', lives: 0 })],
    [/at most one player/, scene([ship([0, 0]), ship([9, 9])])],
    [/lives must be at least 1/, scene([ship([0, 0])], { lives: 0 })],
    [/entities must hold at most 600,000/, { ...scene([]), entities: Array(600_001).fill(null) }],
    [
      /version is from a newer Twin Rocks: this release can read version 1 \(found 2\)/,
      { version: 2, other: true },
    ],
    [/must be an object/, undefined],
  ])('%s', (message, state) => {
    expect(() => build(state)).toThrow(message);
  });
});
