import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { POWER_UPS } from '../shared/state.ts';
import { newBullet, newPickup, newPlayer, newRock, newSaucer } from './create.ts';
import { location, velocity } from './entity.ts';
import { Bullet, compose, field, over, Pickup, Player, Rock, Saucer } from './index.ts';
import { powerUp } from './kinds/player.ts';

const world = { seed: 1, tick: 1, wave: 1, field: { width: 400, height: 400 } };
const here = { x: 1, y: 2 };
const player = newPlayer(world, 1);
const samples = [
  [Player, player],
  [Rock, newRock(world, 2, 'large', here)],
  [Bullet, { ...newBullet(player.entity, 'player', 3), lastHit: 8, priorHit: 9 }],
  [Pickup, newPickup(world, 4, here)],
  [Saucer, newSaucer(world, 5, here)],
];

const lenses = [
  ...samples.flatMap(([kind, sample]) => [
    ...Object.entries(kind)
      .filter(([, lens]) => lens.get)
      .map(([name, lens]) => [`${kind.tag} ${name}`, lens, sample]),
    [`${kind.tag} location`, compose(kind.entity, location), sample],
    [`${kind.tag} velocity`, compose(kind.entity, velocity), sample],
  ]),
  ...POWER_UPS.map((type) => [type, powerUp(type), player]),
  ...['grace', 'jumpCooldown', 'powerUps'].map((key) => [key, field(key), player]),
  ['location', location, player.entity],
  ['velocity', velocity, player.entity],
];

// A lens never looks inside its part, so any value will do for one.
describe.each(lenses)('the lens on %s', (_, lens, whole) => {
  test('obeys the three laws', () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.integer(), { minLength: 2 }), ([a, b]) => {
        expect(lens.get(lens.set(whole, a))).toBe(a);
        expect(lens.set(whole, lens.get(whole))).toStrictEqual(whole);
        expect(lens.set(lens.set(whole, a), b)).toStrictEqual(lens.set(whole, b));
      }),
      { numRuns: 10 },
    );
  });

  test('copies nothing when nothing changes', () => {
    expect(over(lens, whole, (part) => part)).toBe(whole);
  });
});
