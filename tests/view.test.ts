import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { autopilot } from '../game/autopilot.ts';
import { builds, createFrame, newGame } from '../game/index.ts';
import { drawCulled } from '../game/site/cull-frame.ts';
import { rock, scene, ship } from './support/scene.ts';

const ids = (frame) => [...frame.id.subarray(0, frame.count)].sort((a, b) => a - b);
const rowsOf = (frame) =>
  Array.from({ length: frame.count }, (_, row) =>
    Object.values(frame).flatMap((column) => (column instanceof Float64Array ? column[row] : [])),
  ).sort(([a], [b]) => a - b);

describe.each(Object.entries(builds))('draw with a view, in %s', (_, build) => {
  const field = { width: 1000, height: 800 };
  const things = [rock([10, 10]), rock([990, 790]), rock([100, 100]), ship([500, 400])];
  const sim = build(scene(things, { field }));

  test.each([
    ['includes its top and left edges, but not the other two', [10, 10, 90, 90], [1, 4]],
    ['wraps past the bottom-right corner', [950, 750, 100, 100], [1, 2, 4]],
    ['wraps past the top-left corner', [-50, -50, 100, 100], [1, 2, 4]],
    ['may be several field widths outside the field', [3050, -1550, 100, 100], [3, 4]],
    ['larger than the field includes each entity once', [-5000, 0, Infinity, 9000], [1, 2, 3, 4]],
    ['of size zero still includes the ship', [0, 0, 0, 0], [4]],
  ])('a view %s', (_, [x, y, width, height], expected) => {
    const frame = sim.draw(createFrame(), { x, y, width, height });
    expect(ids(frame)).toEqual(expected);
    expect([frame.population, frame.id[frame.ship.row]]).toEqual([4, 4]);
  });

  test('an incomplete view is refused, and a number passed as the view is ignored', () => {
    expect(() => sim.draw(createFrame(), { x: 0, y: 0, width: 5 })).toThrow('A view needs');
    expect([createFrame(), createFrame()].map(sim.draw).map(({ count }) => count)).toEqual([4, 4]);
  });

  test('drawing a view gives the same rows as drawing everything and then filtering', () => {
    const swarm = build(newGame({ mode: 'swarm', entities: 300 }));
    const whole = swarm.draw(createFrame());
    const part = createFrame();
    const [place, size] = [fc.integer({ min: -900, max: 900 }), fc.integer({ min: 0, max: 2000 })];
    const holds = (from, length, at, lap) =>
      [-lap, 0, lap].some((shift) => at + shift >= from && at + shift < from + length);
    fc.assert(
      fc.property(fc.record({ x: place, y: place, width: size, height: size }), (view) => {
        const expected = rowsOf(whole).filter(
          ([id, , x, y]) =>
            id === whole.id[whole.ship.row] ||
            (holds(view.x, view.width, x, whole.field.width) &&
              holds(view.y, view.height, y, whole.field.height)),
        );
        expect(rowsOf(swarm.draw(part, view))).toEqual(expected);
      }),
      { numRuns: 30 },
    );
  });

  test('the autopilot chooses the same input when only nearby entities are drawn', () => {
    const swarm = build(newGame({ mode: 'swarm', entities: 3000 }));
    const [whole, near] = [createFrame(), createFrame()];
    for (let tick = 0; tick < 600; tick++) {
      const input = autopilot(swarm.draw(whole));
      expect(autopilot(drawCulled(swarm, near))).toEqual(input);
      swarm.step({ ...input, hyperspace: true });
    }
    expect(near.count).toBeLessThan(near.population / 2);
  });
});
