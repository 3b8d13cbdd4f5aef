import { expect, test } from 'vitest';
import { sources, types } from '../../../tools/site/sources.ts';
import { Service } from './service.ts';

const service = new Service(types());
const files = sources();

function problemsOf(text, path = 'ecs/steps/own.ts') {
  service.update({ ...files, [path]: text });
  return service.problems(path);
}

test("the project's own files have no error and no warning", () => {
  service.update(files);
  expect(Object.keys(files).flatMap((path) => service.problems(path))).toEqual([]);
});

test.each([
  ["import '../../shared/maths/vector';", "Add .ts, as in '../../shared/maths/vector.ts'"],
  ["export { move } from './move.js';", "Add .ts, as in './move.ts'"],
  ["export type { World } from '../world';", 'Add .ts'],
  ["export * from '..';", "as in '../index.ts'"],
  ["import('./move');", 'Add .ts'],
  ["export type { Query } from 'bitecs/Query';", "Only 'bitecs', 'valibot'"],
  ["import 'shared/tuning.ts';", 'begins with ./'],
  ["import './Move.ts';", 'Cannot find'],
  ['const a = 1; export const b = a + \u0430;', 'U+0430'],
  ['const a = 1; export const b = a + a\u200c;', 'U+200C'],
  ['performance.now();', 'Count ticks'],
])('%s is reported as an error on the right line', (line, message) => {
  expect(problemsOf(`export {};\n${line}`)).toMatchObject([
    { line: 2, severity: 'error', message: expect.stringContaining(message) },
  ]);
});

test.each([
  ['Math.random()', 'shared/maths/random.ts'],
  ['[1].map(Math.sin)', 'shared/maths/trig.ts'],
  ["globalThis.Math['cos'](1)", 'shared/maths/trig.ts'],
  ['const { hypot } = Math; hypot(1)', 'Use length'],
  ['const M = Math; M.atan2(1, 2)', 'as a vector'],
  ['1.5 ** 0.3', 'Math.sqrt'],
  ['Date.now()', 'Count ticks'],
  ['new Date()', 'Count ticks'],
])('%s gets a warning that suggests a replacement and does not fail a check', (line, advice) => {
  expect(problemsOf(`export {};\n${line};`)).toMatchObject([
    { line: 2, severity: 'warning', message: expect.stringContaining(advice) },
  ]);
  expect(service.errors({ 'ecs/own.ts': `${line};` })).toEqual([]);
});

test('an unused name is only a hint, because starter files have unused names', () => {
  expect(problemsOf("import { move } from './move.ts';")).toMatchObject([{ severity: 'hint' }]);
});

test('code that only resembles a nondeterministic function gets no warning', () => {
  const text = `// Math.random()
    const own = { sin: 1, Date: 2 };
    export const performance = [own.sin, own.Date, 'Math.sin', Math.sqrt(2), 2 ** 32];`;
  expect(problemsOf(text)).toEqual([]);
});

test('completion offers only what a file may import, and lists its own build first', () => {
  function sourcesOf(name, path) {
    const text = `export let it: ${name}`;
    service.update({ ...files, [path]: text });
    return service
      .suggestions(path, text.length)
      .filter((each) => each.name === name)
      .sort((a, b) => a.rank - b.rank)
      .map((each) => service.details(path, text.length, each).imports[0].insert.split("'")[1]);
  }
  expect(sourcesOf('World', 'records/own.ts')).toEqual(['./world.ts']);
  expect(sourcesOf('World', 'ecs/own.ts')).toEqual(['./world.ts', 'bitecs']);
  expect(sourcesOf('World', 'shared/own.ts')).toEqual([]);
  expect(sourcesOf('QueryResult', 'ecs/own.ts')).toEqual(['bitecs']);
  expect(sourcesOf('SparseSet', 'ecs/own.ts')).toEqual([]);
});

test('completion lists deprecated members last', () => {
  const text = "'text'.";
  service.update({ ...files, 'ecs/own.ts': text });
  const found = service.suggestions('ecs/own.ts', text.length);
  const rankOf = (name) => found.find((each) => each.name === name).rank;
  expect(rankOf('substr')).toBeGreaterThan(rankOf('substring'));
  expect(rankOf('blink')).toBe(Math.max(...found.map(({ rank }) => rank)));
});
