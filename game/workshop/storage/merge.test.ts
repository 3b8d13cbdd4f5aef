import { expect, test } from 'vitest';
import { merge } from './merge.ts';

const BASE = `/** The header. */

import { a } from './a.ts';

/**
 * Says what f does,
 * at length.
 */
export function f() {
  // The first step.
  const one = 1; // A unit.
  // The second step.
  const url = 'http://old';
  return one;
}

// The last line.
export const g = 2;
`;

/** Applies pairs of a text to find and its replacement to BASE. */
const edited = (...pairs) =>
  pairs.reduce((text, [find, replacement]) => {
    expect(text).toMatch(find);
    return text.replace(find, replacement);
  }, BASE);

const ONE = ['one = 1', 'one = 5'];
const ELSEWHERE = ['The last line', 'The end'];

test.each([
  ['reworded above', ONE, ['The first step', 'First']],
  ['deleted below', ONE, ['  // The second step.\n', '']],
  ['reworded on the same line', ONE, ['A unit', 'Metres']],
  ['added', ['return one', 'return 3'], ['  return', '  // Done.\n  return']],
  ['shortened to one line', ['f()', 'f(x)'], [/\/\*\*\n[^/]*\//, '/** Short. */']],
  ['deleted with its blank line', ['{ a }', '{ a, b }'], ['/** The header. */\n\n', '']],
  ['that the student rewrote too', ['at length', 'I think'], ['Says what', 'Tells what']],
])('a comment %s is no conflict, and other comments are updated', (_, mine, theirs) => {
  expect(merge(edited(mine), BASE, edited(theirs, ELSEWHERE))).toBe(edited(mine, ELSEWHERE));
});

test("a change to code is merged when only a changed comment joins it to the student's line", () => {
  const url = ['http://old', 'http://new'];
  expect(merge(edited(ONE), BASE, edited(url, ['The second', 'Next']))).toBe(edited(ONE, url));
});

test('an import that the student added next to a changed import is no conflict', () => {
  const added = [/import .*/, "$&\nimport { b } from './b.ts';"];
  const changed = ['{ a }', '{ a, c }'];
  expect(merge(edited(added), BASE, edited(changed))).toBe(edited(changed, added));
});

test("a comment that moves past the student's line does not repeat that line", () => {
  const comments = '// a\n// b\n// c\n';
  const [base, release] = [`${comments}x = 1;\n`, `x = 1;\n${comments}`];
  expect(merge(`${comments}x = 2;\n`, base, release)).toBe(`${comments}x = 2;\n`);
});

test.each([
  ['on the same line', ONE, ['const one', 'let one']],
  ['on the next line', ['http://old', 'mine'], ['return one', 'return -one']],
  ['inside a string that looks like a comment', ['const url', 'let url'], ['//old', '//new']],
  ['that turns a line into a comment', ONE, ['const one', '// const one']],
])('a change to code %s is a conflict', (_, mine, theirs) => {
  expect(merge(edited(mine), BASE, edited(theirs))).toBeNull();
});
