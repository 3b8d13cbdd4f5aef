/** What the lessons say of their figures and pictures. */
import { expect, test } from 'vitest';
import { Bullet, Pickup, Player, Rock } from '../../../records/index.ts';
import { STEP_NAMES, traceTo } from './step-changes.ts';

test('the groups overlap as they are drawn', () => {
  const having = (lens) =>
    [Player, Rock, Bullet, Pickup].filter((lenses) => lenses[lens]).map(({ tag }) => tag);
  expect(having('health')).toEqual(['player', 'rock', 'bullet']);
  expect(having('lifetime')).toEqual(['bullet', 'pickup']);
});

test('the builds agree after every step of the traced tick', () => {
  expect(STEP_NAMES.filter((_, index) => !traceTo(index + 1).areEqual)).toEqual([]);
});

test.each([
  ['steer', ['player 1, copied, wrote Velocity, Pilot']],
  ['fire', ['player 1, copied, wrote Gun', 'bullet 6, new, row 6 taken']],
  ['patrol', ['saucer 5, copied, wrote Velocity']],
  ['attack', ['saucer 5, copied, wrote Gun', 'bullet 7, new, row 7 taken']],
  ['wrap', ['saucer 5, copied, wrote Location']],
  ['collide', ['rock 2, copied, wrote Health', 'bullet 3, copied, wrote Health, Bullet']],
  ['collect', ['player 1, copied, wrote Shield', 'pickup 4, dropped, row 4 freed']],
  [
    'destroy',
    [
      'rock 2, dropped, row 2 freed',
      'bullet 3, dropped, row 3 freed',
      'rock 8, new, row 4 taken',
      'rock 9, new, row 8 taken',
    ],
  ],
  ...['jump', 'respawn', 'sendSaucers', 'sendRocks'].map((name) => [name, []]),
])('in that tick, %s does what the figure says', (name, expected) => {
  const { fates } = traceTo(STEP_NAMES.indexOf(name) + 1);
  const changed = fates.filter(([, , row]) => row !== 'left alone');
  expect(changed.map((fate) => fate.join(', '))).toEqual(expected);
});
