/** Checks that the lessons' figures and pictures agree with what the game really does. */
import { expect, test } from 'vitest';
import { Bullet, Pickup, Player, Rock } from '../../../records/index.ts';
import { runSteps, STEP_NAMES } from './step-changes.ts';

test('the kinds with health and with a lifetime are those in the picture in lesson 1', () => {
  const having = (lens) =>
    [Player, Rock, Bullet, Pickup].filter((lenses) => lenses[lens]).map(({ tag }) => tag);
  expect(having('health')).toEqual(['player', 'rock', 'bullet']);
  expect(having('lifetime')).toEqual(['bullet', 'pickup']);
});

test('the builds match after every step of the example tick', () => {
  expect(STEP_NAMES.filter((_, index) => !runSteps(index + 1).buildsMatch)).toEqual([]);
});

test.each([
  ['steer', ['player 1, copied, changed, Velocity, Pilot']],
  ['fire', ['player 1, copied, changed, Gun', 'bullet 6, new, added in row 6']],
  ['patrol', ['saucer 5, copied, changed, Velocity']],
  ['attack', ['saucer 5, copied, changed, Gun', 'bullet 7, new, added in row 7']],
  ['wrap', ['saucer 5, copied, changed, Location']],
  ['collide', ['rock 2, copied, changed, Health', 'bullet 3, copied, changed, Health, Bullet']],
  ['collect', ['player 1, copied, changed, Shield', 'pickup 4, dropped, removed from row 4']],
  [
    'destroy',
    [
      'rock 2, dropped, removed from row 2',
      'bullet 3, dropped, removed from row 3',
      'rock 8, new, added in row 4',
      'rock 9, new, added in row 8',
    ],
  ],
  ...['jump', 'respawn', 'sendSaucers', 'sendRocks'].map((name) => [name, []]),
])(
  'in the example tick, the %s step changes the entities that the figure describes',
  (name, expected) => {
    const { changes } = runSteps(STEP_NAMES.indexOf(name) + 1);
    const changed = changes.filter(([, , row]) => row !== 'unchanged');
    expect(changed.map((cells) => cells.join(', '))).toEqual(expected);
  },
);
