import { describe, expect, test } from 'vitest';
import { BUILDS, bullet, pickup, rock, saucer, ship, stage } from '../support/scene.ts';

describe.each(BUILDS)('field, on %s', (_, build) => {
  test.each([rock, bullet, pickup, saucer])('move adds velocity and rotation (%#)', (make) => {
    const game = stage(build, [make([100, 200, 3, -4], { angle: 1, rotation: 0.25 })]).run(2);
    expect(game.byId(1)).toMatchObject({ location: { x: 106, y: 192 }, angle: 1.5 });
  });

  test.each([
    [[1279, 100, 3, 0], { x: 2, y: 100 }],
    [[1, 100, -3, 0], { x: 1278, y: 100 }],
    [[100, 719, 0, 3], { x: 100, y: 2 }],
    [[1, 1, -40, -40], { x: 1241, y: 681 }],
    [[1279, 5, 1, 0], { x: 0, y: 5 }],
    [[0, 5, -1e-20, 0], { x: 0, y: 5 }],
    [[5000, -3000], { x: 1160, y: 600 }],
  ])('wraps %j', (place, location) => {
    expect(
      stage(build, [rock(place)])
        .run()
        .byId(1).location,
    ).toEqual(location);
  });

  test('the ship wraps, at the size given in State', () => {
    const game = stage(build, [ship([399, 10, 2, 0])], {
      field: { width: 400, height: 300 },
    }).run();
    expect(game.ship.location.x).toBeCloseTo(0.98);
    expect(game.state.field).toEqual({ width: 400, height: 300 });
  });

  test.each([
    [10, 10],
    [1270, 10],
    [10, 710],
    [1270, 710],
  ])('a rock that wraps around a corner of the field is hit at (%d, %d)', (x, y) => {
    const game = stage(build, [rock([0, 0], { size: 'large', health: 3 }), bullet([x, y])]).run();
    expect(game.byId(1).health).toBe(2);
  });

  test('a bullet hits what it passed before it wrapped', () => {
    expect(stage(build, [rock([1262, 300]), bullet([1242, 300, 60, 0])]).run().state.score).toBe(
      100,
    );
  });

  test('the ship is hit across an edge', () => {
    expect(stage(build, [ship([3, 300]), rock([1275, 300])]).run().ship.health).toBe(2);
  });
});
