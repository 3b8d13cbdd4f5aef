import { expect, test } from 'vitest';
import { fromQueryString, toQueryString, workloadOf } from './choice.ts';

test('a choice survives in the URL, can be typed by hand, and gets a warning for a bad value', () => {
  const warnings = [];
  const read = (search) => fromQueryString(search, (warning) => warnings.push(warning));
  const choice = { size: 30_000, still: true, rollback: true };
  expect(toQueryString(choice)).toBe('?entities=30000&moving=few&rollback=yes');
  expect(read(toQueryString(choice))).toEqual(choice);
  expect(workloadOf(choice).name).toBe('still-rollback');
  expect(read('?Entities=20k&amp;moving=Few&rollback=yes.')).toEqual(choice);
  expect(read('?entities=lots&rollback=yes')).toEqual({
    size: 10_000,
    still: false,
    rollback: true,
  });
  expect(read('?entities=1m').size).toBe(100_000);
  expect(warnings).toEqual([
    expect.stringMatching(/20,000.* set to 30,000/),
    expect.stringMatching(/entities must be a whole number.*"lots"/),
    expect.stringContaining('set to 100,000'),
  ]);
});
