import { describe, expect, test } from 'vitest';
import { BUILDS, bullet, pickup, rock, saucer, ship, speedOf, stage } from '../support/scene.ts';

describe.each(BUILDS)('ship, on %s', (_, build) => {
  test.each([
    [{ right: true }, 0.75],
    [{ left: true }, -0.75],
    [{ left: true, right: true }, 0],
  ])('turns with %j, and stops turning when the keys are released', (input, angle) => {
    expect(
      stage(build, [ship([640, 360])])
        .run(10, input)
        .run(5).ship.angle,
    ).toBeCloseTo(angle);
  });

  test('accelerates in the direction that it faces, and then drag slows it down', () => {
    const game = stage(build, [ship([640, 360], { angle: Math.PI / 2 })]).run(1, { thrust: true });
    expect(game.ship.velocity.y).toBeCloseTo(0.1584, 10);
    expect(game.ship.velocity.x).toBeCloseTo(0, 10);
    expect(game.frame.ship.thrusting).toBe(true);
    expect(game.run(100).ship.velocity.y).toBeCloseTo(0.1584 * 0.99 ** 100, 10);
    expect(game.frame.ship.thrusting).toBe(false);
  });

  test('has a top speed', () => {
    const game = stage(build, [ship([640, 360], { angle: 1 })]).run(300, { thrust: true });
    expect(speedOf(game.ship)).toBeCloseTo(7.5, 10);
  });

  test('fires from its nose, adding its own velocity', () => {
    const [shot] = stage(build, [ship([100, 100, 0, 1])])
      .run(1, { fire: true })
      .all('bullet');
    expect(shot).toMatchObject({ id: 100, owner: 'player', health: 1, lifetime: 52 });
    expect(shot.location.x).toBeCloseTo(124);
    expect(shot.velocity.x).toBeCloseTo(10);
    expect(shot.velocity.y).toBeCloseTo(0.99);
  });

  test('fires once in 13 ticks', () => {
    const game = stage(build, [ship([100, 100])]);
    expect(game.run(13, { fire: true }).all('bullet')).toHaveLength(1);
    expect(game.run(1, { fire: true }).all('bullet')).toHaveLength(2);
  });

  test('hyperspace moves it, stops it, and needs 180 ticks to recharge', () => {
    const game = stage(build, [ship([640, 360, 3, 3])]).run(1, { hyperspace: true });
    const { location, velocity } = game.ship;
    expect(Math.hypot(location.x - 640, location.y - 360)).toBeGreaterThan(20);
    expect(velocity).toEqual({ x: 0, y: 0 });
    expect(game.run(179, { hyperspace: true }).ship.location).toEqual(location);
    expect(game.run(1, { hyperspace: true }).ship.location).not.toEqual(location);
  });

  test('ramming costs 1 health and breaks the rock, whose pieces do no further damage', () => {
    const game = stage(build, [
      ship([640, 360]),
      rock([650, 360], { size: 'large', health: 3 }),
    ]).run();
    expect(game.ship).toMatchObject({ health: 2, grace: 60 });
    expect(game.state.score).toBe(20);
    expect(game.run(30).ship.health).toBe(2);
    expect(game.all('rock').map(({ size }) => size)).toEqual(['medium', 'medium']);
  });

  test('ramming a saucer scores', () => {
    const game = stage(build, [ship([640, 360]), saucer([650, 360], { health: 3 })]).run();
    expect([game.ship.health, game.state.score, game.all('saucer')]).toEqual([2, 200, []]);
  });

  test('its own bullets pass through it', () => {
    const game = stage(build, [ship([640, 360]), bullet([640, 360])]).run();
    expect([game.ship.health, game.all('bullet').length]).toEqual([3, 1]);
  });

  test('losing the ship costs one life, however many entities hit it', () => {
    const attackers = [rock([100, 100]), rock([102, 100]), bullet([100, 100], { owner: 'saucer' })];
    const game = stage(build, [
      ship([100, 100], { health: 1 }),
      ...attackers,
      rock([20, 100, 4, 0]),
    ]);
    expect([game.run().state.lives, game.ship]).toEqual([2, undefined]);
    expect(game.run(80).state.lives).toBe(2);
  });

  test('a ship collects no pickups in the tick in which it is destroyed', () => {
    const game = stage(build, [
      ship([100, 100], { health: 1 }),
      rock([100, 100]),
      pickup([100, 100]),
    ]);
    expect([game.run().state.lives, game.byId(3).kind]).toEqual([2, 'pickup']);
  });

  test('respawns in the centre after 90 ticks, protected for 180 from a rock that sits there', () => {
    const game = stage(build, [rock([640, 360], { size: 'large', health: 3 })]);
    expect(game.run(89).ship).toBeUndefined();
    expect(game.run().ship).toMatchObject({ location: { x: 640, y: 360 }, health: 3, grace: 180 });
    expect([game.run(179).ship.health, game.state.lives]).toEqual([3, 3]);
    expect([game.run().ship.health, game.state.lives]).toEqual([2, 3]);
  });

  test('losing the last ship ends the game, and points scored afterwards give no extra life', () => {
    const late = [rock([600, 100]), bullet([500, 100, 10, 0])];
    const game = stage(build, [ship([100, 400], { health: 1 }), rock([100, 400]), ...late], {
      lives: 1,
      score: 9800,
    }).run(300, { fire: false });
    expect([game.state.lives, game.state.score, game.ship]).toEqual([0, 10_000, undefined]);
  });

  test.each([
    [9800, 3],
    [9900, 4],
    [10_000, 3],
    [19_950, 4],
  ])('100 points on top of %d leave %d lives', (score, lives) => {
    expect(stage(build, [rock([9, 9]), bullet([9, 9])], { score }).run().state.lives).toBe(lives);
  });
});
