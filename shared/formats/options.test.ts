import { expect, test } from 'vitest';
import { parseCount, parseSeed } from './options.ts';

test.each(['10000', '10,000', '10 000', '10_000', '10k', ' 10K ', '0.01m', '1e4'])(
  '%j is read as 10,000',
  (text) => {
    expect(parseCount(text, 'entities', 100, 500_000)).toBe(10_000);
  },
);

test.each(['10.000', '1,00', '-5', 'many', '', '99', '1m', '0x1000', '1.2345k'])(
  '%j is refused',
  (text) => {
    expect(() => parseCount(text, 'entities', 100, 500_000)).toThrow(
      'entities must be a whole number from 100 to 500,000',
    );
  },
);

test('a seed is a number or a word', () => {
  expect(['42', ' -7 ', '-0'].map(parseSeed)).toEqual([42, -7, 0]);
  expect(parseSeed('Pluto ')).toBe(parseSeed('pluto'));
  expect(parseSeed('pluto')).not.toBe(parseSeed('plato'));
});
