/**
 * Generic functions reach an entity's fields only through lenses, so any layout of a record works.
 */
import { expect, test } from 'vitest';
import { SHIP_SHAPE } from '../shared/shapes.ts';
import { compose, damage, field, move } from './index.ts';
import { ageList } from './steps/age.ts';

const body = { id: 1, location: { x: 1, y: 2 }, velocity: { x: 3, y: 4 }, angle: 0, rotation: 1 };

/** A test entity with an unusual layout: its id, location and velocity are in `core.body`. */
const station = { kind: 'station', core: { body, plates: 5 }, clocks: [2, 9] };

const Station = {
  tag: 'station',
  entity: compose(field('core'), field('body')),
  health: compose(field('core'), field('plates')),
  lifetime: compose(field('clocks'), field(0)),
  timers: [compose(field('clocks'), field(1))],
  shape: () => SHIP_SHAPE,
};

test('move and damage work on a record whose fields are nested and have other names', () => {
  const moved = { ...body, location: { x: 4, y: 6 }, angle: 1 };
  expect(damage(Station, move(Station, station), 2)).toStrictEqual({
    ...station,
    core: { body: moved, plates: 3 },
  });
});

test('a kind that the age step does not know still ages and expires', () => {
  const older = ageList(Station, [station]);
  expect(older).toStrictEqual([{ ...station, clocks: [1, 8] }]);
  expect(ageList(Station, older)).toEqual([]);
});
