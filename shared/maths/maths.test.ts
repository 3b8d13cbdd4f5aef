import fc from 'fast-check';
import { expect, test } from 'vitest';
import { impactTime, MISS } from './impact.ts';
import { random } from './random.ts';
import { cos, sin } from './trig.ts';

test('sin and cos are within 1e-12 of Math.sin and Math.cos', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e6, max: 1e6 }), (thousandths) => {
      const angle = thousandths / 1000;
      expect(sin(angle)).toBeCloseTo(Math.sin(angle), 12);
      expect(cos(angle)).toBeCloseTo(Math.cos(angle), 12);
    }),
    { numRuns: 1000 },
  );
});

test('random numbers for neighbouring ids fill a square evenly', () => {
  const cells = Array(16).fill(0);
  const dice = { seed: 1, tick: 0 };
  for (let id = 0; id < 16_000; id++) {
    cells[Math.floor(random(dice, id, 'x') * 4) * 4 + Math.floor(random(dice, id, 'y') * 4)]++;
  }
  expect(Math.min(...cells)).toBeGreaterThan(900);
  expect(Math.max(...cells)).toBeLessThan(1100);
});

const box = (w, h) => ({
  points: Float64Array.of(-w, -h, w, -h, w, h, -w, h),
  radius: Math.hypot(w, h),
});
const body = (shape, x, y, vx = 0) => ({ shape, x, y, vx, vy: 0, angle: 0 });

test.each([
  ['passing through', body(box(1, 1), 120, 100, 40), 0.35],
  ['passing by', body(box(1, 1), 120, 106.1, 40), MISS],
  ['stopping short', body(box(1, 1), 93.9, 100, 40), MISS],
  ['a taller box passing over it', body(box(1, 20), 120, 100, 40), 0.35],
  ['starting inside it', body(box(1, 1), 100, 100), 0],
  ['starting around it', body(box(30, 30), 100, 100), 0],
  ['overlapping like a cross, with no corner inside', body(box(1, 20), 100, 100), 0],
])('the time of impact of a moving box with a still box: %s', (_, mover, time) => {
  const still = body(box(5, 5), 100, 100);
  expect(impactTime(mover, still, { width: 500, height: 500 })).toBeCloseTo(time);
  expect(impactTime(still, mover, { width: 500, height: 500 })).toBeCloseTo(time);
});
