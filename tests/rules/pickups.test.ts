import { describe, expect, test } from 'vitest';
import { BUILDS, bullet, pickup, rock, ship, speedOf, stage } from '../support/scene.ts';

const here = [300, 300];

describe.each(BUILDS)('pickups, on %s', (_, build) => {
  const taking = (types, more) =>
    stage(build, [
      ship(here, more),
      ...types.map((pickupType) => pickup(here, { pickupType })),
    ]).run();

  test('about 6% of rocks drop a pickup, which has a random type and moves slowly', () => {
    const drops = Array.from({ length: 1500 }, (_, seed) =>
      stage(build, [rock(here), bullet(here)], { seed })
        .run()
        .all('pickup'),
    ).flat();
    expect(drops.length).toBeGreaterThan(65);
    expect(drops.length).toBeLessThan(115);
    expect(new Set(drops.map(({ pickupType }) => pickupType))).toEqual(
      new Set(['repair', 'shield', 'rapid', 'spread', 'pierce']),
    );
    expect(speedOf(drops[0])).toBeCloseTo(0.6);
    expect(drops[0].lifetime).toBe(660);
  });

  test('a pickup expires, and the frame shows its remaining lifetime', () => {
    const game = stage(build, [pickup(here, { lifetime: 10 })]);
    expect(game.run(9).frame.lifetime[0]).toBe(1);
    expect(game.run().all('pickup')).toEqual([]);
  });

  test('bullets pass through a pickup', () => {
    expect(stage(build, [pickup(here), bullet(here)]).run().state.entities).toHaveLength(2);
  });

  test('repair restores full health but no more, even during the grace period', () => {
    expect(taking(['repair'], { health: 1, grace: 50 }).ship.health).toBe(3);
    const full = taking(['repair']);
    expect([full.ship.health, full.all('pickup')]).toEqual([3, []]);
  });

  test.each([
    ['shield', 420],
    ['rapid', 720],
    ['spread', 720],
    ['pierce', 720],
  ])('%s lasts %d ticks, from the last time it was taken', (type, ticks) => {
    const game = taking([type], { powerUps: { [type]: 5 } });
    expect(game.run(ticks - 1).ship.powerUps[type]).toBe(1);
    expect(game.run(2).ship.powerUps).toEqual({ shield: 0, rapid: 0, spread: 0, pierce: 0 });
  });

  test('a shield breaks rocks and stops shots at its edge, and the ship takes no damage', () => {
    const things = [rock([300, 338]), bullet([300, 273], { owner: 'saucer' })];
    const shielded = stage(build, [ship(here, { powerUps: { shield: 9 } }), ...things]).run();
    expect([shielded.ship.health, shielded.state.score, shielded.all('bullet')]).toEqual([
      3,
      100,
      [],
    ]);
    expect(stage(build, [ship(here), ...things]).run().state.entities).toHaveLength(3);
  });

  test('rapid fires once in 6 ticks', () => {
    expect(taking(['rapid']).run(19, { fire: true }).all('bullet')).toHaveLength(4);
  });

  test('spread fires a fan of three', () => {
    const shots = taking(['spread']).run(1, { fire: true }).all('bullet');
    expect(shots.map(({ angle }) => angle)).toEqual([-0.2, 0, 0.2]);
    expect(shots[2].velocity.y).toBeCloseTo(1.9867, 4);
  });

  test('effects combine, and the gun is normal again afterwards', () => {
    const game = taking(['rapid', 'spread', 'pierce']).run(7, { fire: true });
    expect(game.all('bullet').map(({ health }) => health)).toEqual([3, 3, 3, 3, 3, 3]);
    game.run(720).run(7, { fire: true });
    expect(game.all('bullet').map(({ health }) => health)).toEqual([1]);
  });

  test('effects are lost when the ship is destroyed', () => {
    const game = stage(build, [ship(here, { health: 1, powerUps: { rapid: 700 } }), rock(here)]);
    expect(game.run(100).ship.powerUps.rapid).toBe(0);
  });
});
