import { describe, expect, test } from 'vitest';
import { BUILDS, pickup, rock, saucer, ship, stage } from '../../tests/support/scene.ts';

const nova = pickup([50, 50], { pickupType: 'nova' });
const large = rock([400, 400], { size: 'large', health: 3 });

describe.each(BUILDS)('%s', (_, build) => {
  test('a nova takes one health from every rock, and from nothing else', () => {
    const game = stage(build, [
      ship([50, 50]),
      nova,
      large,
      saucer([900, 90], { health: 2 }),
    ]).run();
    expect(game.state.entities.map(({ kind, health }) => [kind, health])).toEqual([
      ['player', 3],
      ['rock', 2],
      ['saucer', 2],
    ]);
  });

  test('rocks that die of it split, for no score', () => {
    const game = stage(build, [ship([50, 50]), nova, rock([400, 400], { size: 'medium' })]).run();
    expect([game.all('rock').map(({ size }) => size), game.state.score]).toEqual([
      ['small', 'small'],
      0,
    ]);
  });

  test('two take two, and other pickups still work', () => {
    const game = stage(build, [
      ship([50, 50], { health: 1 }),
      nova,
      nova,
      pickup([50, 50]),
      large,
    ]).run();
    expect([game.all('rock')[0].health, game.ship.health]).toEqual([1, 3]);
  });
});
