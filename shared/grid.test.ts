import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from './grid.ts';
import { shortest } from './maths/torus.ts';

test('the grid finds exactly what comparing every pair finds', () => {
  const grid = new Grid();
  // Put many circles near the edges, where positions wrap around and bugs are most likely.
  const share = fc.oneof(
    fc.nat(999).map((n) => n / 1000),
    fc.constantFrom(0, 0.002, 0.998, 1 - 2 ** -53),
  );
  const circles = fc.array(fc.tuple(share, share, fc.integer({ min: 1, max: 180 })), {
    maxLength: 40,
    size: 'max',
  });
  const side = fc.constantFrom(300, 777.7, 1280, 20_000);
  fc.assert(
    fc.property(side, side, circles, circles, (width, height, items, probes) => {
      grid.reset({ width, height }, items.length);
      for (const [item, [x, y, reach]] of items.entries())
        grid.addStriker(item, x * width, y * height, reach);
      const found = probes.map(() => []);
      const hasPairs = probes.map(([x, y, reach], probe) =>
        grid.addTarget(probe, x * width, y * height, reach),
      );
      grid.eachPair((item, probe) => found[probe].push(item));

      const expected = probes.map(([x, y, reach]) =>
        [...items.keys()].filter((item) => {
          const dx = shortest(items[item][0] * width - x * width, width);
          const dy = shortest(items[item][1] * height - y * height, height);
          return dx * dx + dy * dy <= (items[item][2] + reach) ** 2;
        }),
      );
      expect(found.map((near) => near.sort((a, b) => a - b))).toEqual(expected);
      expect(hasPairs).toEqual(expected.map((near) => near.length > 0));
    }),
    { numRuns: 300 },
  );
});
