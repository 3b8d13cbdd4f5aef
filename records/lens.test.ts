import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { POWER_UPS } from '../shared/kinds.ts';
import { location, velocity } from './entity.ts';
import { Bullet, compose, field, move, over, Pickup, Player, Rock, Saucer } from './index.ts';
import { newBullet } from './kinds/bullet.ts';
import { newPickup } from './kinds/pickup.ts';
import { newPlayer, powerUp } from './kinds/player.ts';
import { newRock } from './kinds/rock.ts';
import { newSaucer } from './kinds/saucer.ts';

const world = { seed: 1, tick: 1, wave: 1, field: { width: 400, height: 400 } };
const here = { x: 1, y: 2 };
const player = newPlayer(world, 1);
const samples = [
  [Player, player],
  [Rock, newRock(world, 2, 'large', here)],
  [Bullet, { ...newBullet(player.entity, 'player', 3), lastHit: 8, priorHit: 9 }],
  [Pickup, newPickup(world, 4, here)],
  [Saucer, newSaucer(world, 5, here)],
].map(([kind, sample]) => [kind, { ...sample, mass: 5, entity: { ...sample.entity, depth: 6 } }]);

class Point {
  x = 1;
  y = 2;
}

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
  ['an item of an array', field(0), [7, 8]],
  ['an item of an array with a field', field(1), Object.assign([7, 8], { name: 'pair' })],
  ['an item of a typed array', field(1), Float64Array.of(7, 8)],
  ['a field of an instance', field('x'), new Point()],
  ['a field of an object with no prototype', field('x'), Object.assign(Object.create(null), here)],
  ['a field of a frozen record', field('x'), Object.freeze({ ...here, [Symbol.for('z')]: 3 })],
  ['a field inside an array', compose(field(0), field('y')), [new Point()]],
];

// A lens stores any value without checking its type, so these tests use integers for every field.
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

  test('returns an object of the same type, and does not modify the original', () => {
    const before = lens.get(whole);
    const after = lens.set(whole, -1);
    expect(Object.getPrototypeOf(after)).toBe(Object.getPrototypeOf(whole));
    expect(Array.isArray(after)).toBe(Array.isArray(whole));
    expect(Reflect.ownKeys(after)).toEqual(Reflect.ownKeys(whole));
    expect(lens.get(whole)).toBe(before);
  });
});

test('over calls the setter only when the part has changed', () => {
  const set = vi.fn(Player.health.set);
  const health = { ...Player.health, set };
  expect(over(health, player, (points) => points)).toBe(player);
  expect(set).not.toHaveBeenCalled();
  expect(over(health, player, (points) => points - 1).health).toBe(player.health - 1);
  expect(set).toHaveBeenCalledOnce();
});

test.each(samples)('move keeps any extra fields of a record (%#)', (kind, sample) => {
  expect(move(kind, sample)).toMatchObject({ mass: 5 });
});
