import { describe, expect, test } from 'vitest';
import { newGame } from '../../game/index.ts';
import { BUILDS, bullet, rock, ship, speedOf, stage } from '../support/scene.ts';

const around = (difference, size) => Math.min(Math.abs(difference), size - Math.abs(difference));

describe.each(BUILDS)('rocks, on %s', (_, build) => {
  test.each([
    [
      'large',
      20,
      [
        ['medium', 2],
        ['medium', 2],
      ],
    ],
    [
      'medium',
      50,
      [
        ['small', 1],
        ['small', 1],
      ],
    ],
    ['small', 100, []],
  ])('a %s rock scores %d and splits', (size, score, pieces) => {
    const game = stage(build, [rock([300, 300], { size }), bullet([300, 300])]).run();
    expect(game.state.score).toBe(score);
    expect(game.all('rock').map((piece) => [piece.size, piece.health])).toEqual(pieces);
    for (const piece of game.all('rock')) expect(piece.location).toEqual({ x: 300, y: 300 });
  });

  test('damage scores nothing, and shows in the frame', () => {
    const game = stage(build, [
      rock([300, 300], { size: 'large', health: 3 }),
      bullet([300, 300]),
    ]).run();
    expect([game.state.score, game.frame.count, game.frame.health[0]]).toEqual([0, 1, 2]);
  });

  test('a rock under three bullets is destroyed and scored once, and two bullets remain', () => {
    const bullets = [bullet([300, 300]), bullet([301, 300]), bullet([302, 300])];
    const game = stage(build, [rock([300, 300], { size: 'large' }), ...bullets]).run();
    expect([game.state.score, game.all('rock').length]).toEqual([20, 2]);
    expect(game.all('bullet').map(({ id }) => id)).toEqual([3, 4]);
  });

  test('pieces get their ids in the order of their parents', () => {
    const game = stage(build, [
      rock([900, 300], { size: 'medium', id: 9 }),
      rock([300, 300], { size: 'large' }),
      bullet([900, 300]),
      bullet([300, 300]),
    ]).run();
    expect(game.all('rock').map(({ size }) => size)).toEqual([
      'medium',
      'medium',
      'small',
      'small',
    ]);
  });

  test.each([
    [1, 4],
    [2, 6],
    [3, 8],
    [4, 10],
    [5, 11],
    [30, 11],
  ])('wave %d brings %d large rocks, after a pause', (wave, count) => {
    const game = stage(build, [ship([640, 360])], { wave: wave - 1, waveIn: 120 });
    expect(game.run(119).all('rock')).toEqual([]);
    expect(
      game
        .run()
        .all('rock')
        .map(({ size, health }) => [size, health]),
    ).toEqual(Array(count).fill(['large', 3]));
    expect(game.state.wave).toBe(wave);
  });

  test('no wave comes while a rock is left', () => {
    expect(stage(build, [rock([5, 5])], { waveIn: 1 }).run(200).state.wave).toBe(1);
  });

  test('no rock starts near the ship, even across an edge, and outlines vary', () => {
    const rocks = Array.from({ length: 40 }, (_, seed) =>
      stage(build, [ship([20, 700])], { seed, wave: 4, waveIn: 1 })
        .run()
        .all('rock'),
    ).flat();
    const distances = rocks.map(({ location: { x, y } }) =>
      Math.hypot(around(x - 20, 1280), around(y - 700, 720)),
    );
    expect(Math.min(...distances)).toBeGreaterThanOrEqual(280);
    expect(new Set(rocks.map(({ outline }) => outline)).size).toBe(4);
    // Large rocks have speeds from 0.6 to 1.2 in wave 1. They are twice as fast in wave 5.
    expect(Math.min(...rocks.map(speedOf))).toBeCloseTo(1.2, 1);
    expect(Math.max(...rocks.map(speedOf))).toBeCloseTo(2.4, 1);
  });

  test('a new game has three lives, a ship and four rocks', () => {
    const state = build(newGame({ seed: 7 })).save();
    expect(state).toMatchObject({ tick: 0, score: 0, lives: 3, wave: 1, nextId: 6 });
    expect(state.entities.map(({ kind }) => kind)).toEqual([
      'player',
      'rock',
      'rock',
      'rock',
      'rock',
    ]);
  });
});
