import { describe, expect, test } from 'vitest';
import { BUILDS, bullet, rock, saucer, ship, speedOf, stage } from '../support/scene.ts';

const seeds = Array.from({ length: 60 }, (_, seed) => seed);

describe.each(BUILDS)('saucers, on %s', (_, build) => {
  const headings = (size, shipAt, more) =>
    seeds.map((seed) => {
      const entities = [ship(shipAt), saucer([1200, 300], { size, gunCooldown: 1 })];
      const [shot] = stage(build, entities, { seed, ...more })
        .run()
        .all('bullet');
      expect([shot.owner, speedOf(shot)]).toEqual(['saucer', expect.closeTo(6)]);
      return Math.abs(Math.atan2(shot.velocity.y, shot.velocity.x));
    });

  test.each([
    ['large', 200],
    ['small', 1000],
  ])('a %s saucer scores %d on its last hit', (size, score) => {
    const shots = [bullet([300, 300]), bullet([200, 300, 10, 0])];
    const game = stage(build, [saucer([300, 300], { size, health: 2 }), ...shots]);
    expect([game.run().byId(1).health, game.state.score]).toEqual([1, 0]);
    expect([game.run(12).all('saucer'), game.state.score]).toEqual([[], score]);
  });

  test('a large saucer shoots at random', () => {
    const angles = headings('large', [100, 300]);
    expect(Math.min(...angles)).toBeLessThan(0.5);
    expect(Math.max(...angles)).toBeGreaterThan(2.6);
  });

  test('a small saucer aims across the edge of the field, and more accurately in later waves', () => {
    expect(Math.max(...headings('small', [100, 300]))).toBeCloseTo(0.29, 1);
    expect(Math.max(...headings('small', [100, 300], { wave: 10 }))).toBeLessThanOrEqual(0.03);
  });

  test('a small saucer cannot aim at a ship out of sight', () => {
    const far = headings('small', [2500, 300], { field: { width: 5000, height: 720 } });
    expect(Math.max(...far)).toBeGreaterThan(2.6);
  });

  test.each([
    ['large', 50],
    ['small', 55],
  ])('a %s saucer reloads in %d ticks', (size, ticks) => {
    const game = stage(build, [saucer([300, 300], { size, gunCooldown: 0 })]);
    expect(game.run(ticks).all('bullet')).toHaveLength(1);
    expect(game.run().all('bullet')).toHaveLength(2);
  });

  test('their shots break rocks for no score, hurt the ship, and do not hurt saucers', () => {
    const targets = [rock([100, 100], { size: 'medium' }), ship([500, 500]), saucer([900, 100])];
    const shots = targets.map(({ location: { x, y } }) => bullet([x, y], { owner: 'saucer' }));
    const game = stage(build, [...targets, ...shots]).run();
    expect(game.all('rock').map(({ size }) => size)).toEqual(['small', 'small']);
    expect([game.state.score, game.ship.health, game.all('saucer').length]).toEqual([0, 2, 1]);
  });

  test('they zigzag, and leave when their time is up', () => {
    const game = stage(build, [saucer([0, 0, 1.7, 0], { lifetime: 2001 })], { lives: 0 });
    const slopes = Array.from({ length: 25 }, () => game.run(80).byId(1).velocity.y);
    expect(new Set(slopes)).toEqual(new Set([-1.02, 0, 1.02]));
    expect([game.run().all('saucer'), game.state.score]).toEqual([[], 0]);
  });

  test.each([
    [1, 1200],
    [4, 780],
    [20, 240],
  ])('in wave %d the next saucer is due in %d ticks', (wave, ticks) => {
    const game = stage(build, [], { wave, saucerIn: 5 });
    expect(game.run(4).all('saucer')).toHaveLength(0);
    expect([game.run().all('saucer').length, game.state.saucerIn]).toEqual([1, ticks]);
  });

  test.each([
    [2, 1],
    [3, 2],
  ])('wave %d allows %d at a time', (wave, count) => {
    expect(
      stage(build, [saucer([5, 5])], { wave, saucerIn: 1 })
        .run(5)
        .all('saucer'),
    ).toHaveLength(count);
  });

  test('later waves send more small saucers', () => {
    const small = (wave) =>
      seeds.filter(
        (seed) =>
          stage(build, [], { seed, wave, saucerIn: 1 }).run().all('saucer')[0].size === 'small',
      ).length;
    expect(small(1)).toBeLessThan(16);
    expect(small(9)).toBeGreaterThan(44);
  });
});
