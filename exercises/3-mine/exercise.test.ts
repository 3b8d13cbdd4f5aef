import { describe, expect, test } from 'vitest';
import { stepBoth } from '../../game/lockstep.ts';
import { BUILDS, bullet, scene, ship, stage } from '../../tests/support/scene.ts';

const mine = (x, y, health = 1) => ({
  kind: 'mine',
  location: { x, y },
  velocity: { x: 0, y: 1 },
  angle: 0,
  rotation: 0,
  health,
});

describe.each(BUILDS)('%s', (_, build) => {
  test('with no ship, a mine drifts, and is saved and drawn', () => {
    const game = stage(build, [mine(100, 100)]).run();
    expect(game.byId(1)).toEqual({ id: 1, ...mine(100, 101) });
    expect(game.frame.count).toBe(1);
  });

  test('it homes in on the ship, the short way round', () => {
    const { velocity, location } = stage(build, [ship([20, 180]), mine(1240, 100)])
      .run()
      .byId(2);
    expect([velocity.x, velocity.y, location.y]).toEqual(
      [0.9, 1.2, 101.2].map((value) => expect.closeTo(value)),
    );
  });

  test('its last hit scores 150', () => {
    const game = stage(build, [mine(100, 100, 2), bullet([100, 101]), bullet([100, 101])]).run();
    expect([game.state.score, game.state.entities]).toEqual([150, []]);
  });

  test('it costs the ship one armour, even from right on top', () => {
    const game = stage(build, [ship([300, 300]), mine(300, 300)]).run();
    expect([game.ship.health, game.all('mine')]).toEqual([2, []]);
  });
});

test('the builds stay equal', () => {
  const state = scene([ship([640, 360]), mine(100, 100, 3), mine(900, 500), mine(700, 50)], {
    waveIn: 1,
  });
  const [records, ecs] = BUILDS.map(([, build]) => build(state));
  for (let tick = 0; tick < 600; tick++) stepBoth(records, ecs, { fire: true, left: true });
  expect(records.save().score).toBeGreaterThan(150);
});
