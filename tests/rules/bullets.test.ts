import { describe, expect, test } from 'vitest';
import { BUILDS, bullet, rock, ship, stage } from '../support/scene.ts';

const large = { size: 'large', health: 3 };

describe.each(BUILDS)('bullets, on %s', (_, build) => {
  test('expire after 52 ticks', () => {
    const game = stage(build, [ship([100, 100])]).run(1, { fire: true });
    expect(game.run(51).all('bullet')).toHaveLength(1);
    expect(game.run().all('bullet')).toHaveLength(0);
  });

  test.each([40, 64])('at speed %d, never pass through a small rock', (speed) => {
    for (let x = 100; x < 100 + speed; x++) {
      const head = stage(build, [rock([600, 300, -speed, 0]), bullet([x, 300, speed, 0])]);
      expect(head.run(8).state.score).toBe(100);
    }
  });

  test('a fast rock cannot pass through the ship without a hit', () => {
    expect(stage(build, [ship([300, 300]), rock([300, 268, 0, 64])]).run().ship.health).toBe(2);
  });

  // The rock's outline reaches 46.08 units from its centre in the y direction (0.96 × its radius of
  // 48). A bullet's outline reaches 1.75 units to each side. So a bullet hits if it passes within
  // 46.08 + 1.75 = 47.83 units of the rock's centre.
  test.each([
    [47.7, 2],
    [47.95, 3],
  ])(
    'a bullet that passes %d from the centre of a rock leaves it with health %d',
    (offset, health) => {
      const game = stage(build, [rock([300, 300], large), bullet([200, 300 + offset, 10, 0])]).run(
        20,
      );
      expect(game.byId(1).health).toBe(health);
    },
  );

  // The rock's outline has a dent at (-0.58, -0.5). A bullet there is within the rock's radius but
  // outside its outline, so it misses. It hits when the rock is turned by 180 degrees.
  test.each([
    [0, 3],
    [Math.PI, 2],
  ])('a bullet in the dent of a rock at angle %d leaves it with health %d', (angle, health) => {
    const game = stage(build, [
      rock([300, 300], { ...large, angle }),
      bullet([266, 271.5], { angle: 2 }),
    ]);
    expect(game.run().byId(1).health).toBe(health);
  });

  test('a bullet must touch the outline of the ship, not just its bounding circle', () => {
    const beside = bullet([312, 310], { owner: 'saucer' });
    expect(stage(build, [ship([300, 300]), beside]).run().ship.health).toBe(3);
  });

  test('a bullet hits the nearer of two rocks on its path, whatever their ids', () => {
    const game = stage(build, [
      rock([165, 300]),
      rock([130, 300]),
      bullet([100, 300, 60, 0]),
    ]).run();
    expect(game.all('rock').map(({ id }) => id)).toEqual([1]);
  });

  test('a bullet with health 3 hits three targets, once each', () => {
    const rocks = [200, 230, 400, 520].map((x) => rock([x, 300], large));
    const game = stage(build, [...rocks, bullet([100, 300, 10, 0], { health: 3 })]).run(50);
    expect(game.all('rock').map(({ health }) => health)).toEqual([2, 2, 2, 3]);
    expect(game.all('bullet')).toEqual([]);
  });

  test('rocks pass through each other, and so do bullets', () => {
    const things = [
      rock([99, 99]),
      rock([99, 99]),
      bullet([500, 99]),
      bullet([500, 99], { owner: 'saucer' }),
    ];
    expect(stage(build, things).run(3).state.entities).toHaveLength(4);
  });
});
