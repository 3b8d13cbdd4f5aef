/** The lessons develop the `move` function in stages. These tests check that each stage works. */
import { expect, test } from 'vitest';
import { moveRock } from '../../../records/alternatives/composition.ts';
import * as columns1 from './columns-1.ts';
import * as columns2 from './columns-2.ts';
import * as columns3 from './columns-3.ts';
import * as lens1 from './lens-1.ts';
import * as lens2 from './lens-2.ts';
import * as lens3 from './lens-3.ts';
import * as lens4 from './lens-4.ts';
import * as spread from './spread.ts';

test.each([
  ['the wrapper', moveRock],
  ['overEntity', lens1.moveRock],
  ['a getter and a setter', lens2.moveRock],
  ['over', lens3.moveRock],
  ['HasEntity', (rock) => lens4.move(lens4.rockLenses, rock)],
  ['a generic spread', spread.move],
])('the version of move that uses %s returns a moved copy of a rock', (_, move) => {
  const entity = { location: { x: 1, y: 2 }, velocity: { x: 3, y: 4 }, angle: 5, rotation: 1 };
  expect(move(Object.freeze({ health: 3, entity }))).toEqual({
    health: 3,
    entity: { ...entity, location: { x: 4, y: 6 }, angle: 6 },
  });
});

test('an array of objects and an object of arrays give the same positions', () => {
  const objects = [
    { x: 1, vx: 10 },
    { x: 2, vx: 20 },
  ];
  const columns = { x: [1, 2], vx: [10, 20] };
  columns1.move(objects);
  columns2.move(columns);
  expect([objects.map(({ x }) => x), columns.x]).toEqual(Array(2).fill([11, 22]));
});

test('the small ECS moves only the rows that use both the x and vx columns', () => {
  const uses = [['x', 'vx', 'health'], ['x'], ['x', 'vx']].map((names) => new Set(names));
  const table = { x: [1, 2, 3], vx: [10, 20, 30], health: [3, 0, 0], uses };
  columns3.move(table);
  expect([table.x, columns3.query(table, ['health'])]).toEqual([[11, 2, 33], [0]]);
});
