import { describe, expect, test } from 'vitest';
import { load, step } from '../../ecs/index.ts';
import { newGame } from '../../game/index.ts';
import { LIMITS } from '../../shared/limits.ts';
import { BUILDS, bullet, rock, saucer, ship, stage } from '../support/scene.ts';

const many = (count, entity) => Array(count).fill(entity);
const here = [300, 300];
const roomy = { nextId: 100_000 };
const refusal = expect.objectContaining({
  name: 'InputError',
  message: expect.stringMatching(/^Too crowded: .* at most 1,000,000 pairs .* 100,000,000 in/),
});

describe.each(BUILDS)('%s', (_, build) => {
  test.each([
    ['bullets on rocks', [many(5000, rock(here)), many(5000, bullet(here))]],
    ['saucers that all shoot at once', [many(2000, saucer(here, { gunCooldown: 1 }))]],
    [
      'a crowd that is near but out of reach',
      [many(10_001, rock([270, 300])), many(10_001, bullet([330, 300]))],
    ],
  ])('loads a scene with %s, and throws "Too crowded" in the first tick', (_, crowds) => {
    const game = stage(build, crowds.flat(), roomy);
    expect(() => game.run()).toThrow(refusal);
  });

  test('throws "Too crowded" in the tick in which two large groups meet', () => {
    const crowds = [many(2000, rock([900, 300])), many(2000, bullet([100, 300, 60, 0]))];
    const game = stage(build, crowds.flat(), roomy).run(11);
    expect(() => game.run()).toThrow(refusal);
  });

  test('allows exactly 1,000,000 close pairs, and refuses one more', () => {
    // Saucers and their bullets count towards the limit on close pairs, but they never collide, so
    // the test stays fast.
    const crowd = [...many(1000, saucer(here)), ...many(1000, bullet(here, { owner: 'saucer' }))];
    expect(stage(build, crowd, roomy).run().state.entities).toHaveLength(2000);
    // The ship can both hit and be hit, so it is paired with itself. A distant ship therefore adds
    // exactly one pair.
    expect(() => stage(build, [...crowd, ship([900, 600])], roomy).run()).toThrow(refusal);
  });

  test('counts pairs with the ship using the radius of its shield, even when that is off', () => {
    const crowd = [...many(1000, saucer(here)), ...many(999, bullet(here, { owner: 'saucer' }))];
    const at = (gap) => stage(build, [...crowd, ship([300 + gap, 300])], roomy);
    expect(() => at(50).run()).toThrow(refusal);
    expect(at(60).run().state.tick).toBe(1);
  });
});

test.each([undefined, { width: 4500, height: 4500 }])(
  'a swarm in the field %j, scaled up to the largest size, has under 1/50 of the allowed pairs',
  (field) => {
    const entities = 10_000;
    const world = load(newGame({ mode: 'swarm', entities, field }));
    const margin = (50 * LIMITS.mostInSwarm) / entities;
    for (let tick = 0; tick < 200; tick++) {
      step(world);
      expect((margin * world.grid.pairsUsed) / 2).toBeLessThan(LIMITS.closePairs);
      expect(margin * world.grid.neighbours).toBeLessThan(LIMITS.neighbourPairs);
    }
  },
);
