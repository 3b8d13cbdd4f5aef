import { expect, test } from 'vitest';
import * as Accessors from './accessors.ts';
import * as Composition from './composition.ts';
import * as Fat from './fat-record.ts';
import * as Movable from './movable.ts';
import * as Sum from './sum-type.ts';

// This file tests the `damage` function of each alternative design in this folder. The `move`
// functions are tested in game/benchmark/cases/cases.test.ts.
test.each([
  ['player', Composition.damagePlayer, Movable.Player],
  ['rock', Composition.damageRock, Movable.Rock],
  ['bullet', Composition.damageBullet, Movable.Bullet],
])('every design gives the same result when it damages a %s', (kind, wrapper, instance) => {
  const thing = Object.freeze({ kind, health: 3 });
  expect([
    wrapper(thing, 2),
    Accessors.damage(thing, 2),
    Fat.damage(thing, 2),
    Movable.damage(instance, thing, 2),
    Sum.damage({ details: thing }, 2).details,
  ]).toEqual(Array(5).fill({ ...thing, health: 1 }));
});

test('damaging a pickup does nothing in the sum type, and makes health negative in the fat record', () => {
  const pickup = { details: { kind: 'pickup', pickupType: 'repair' } };
  expect(Sum.damage(pickup, 1)).toBe(pickup);
  expect(Fat.damage({ kind: 'pickup', health: 0 }, 1).health).toBe(-1);
});
