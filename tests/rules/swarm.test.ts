import { describe, expect, test } from 'vitest';
import { createFrame, newGame } from '../../game/index.ts';
import { BUILDS, rock, ship, stage } from '../support/scene.ts';

describe.each(BUILDS)('swarm, on %s', (_, build) => {
  test.each([100, 1000, 20_000])('%d entities start at the same density', (entities) => {
    const state = build(newGame({ mode: 'swarm', entities })).save();
    expect(state.entities).toHaveLength(entities);
    expect(state.entities.filter(({ kind }) => kind === 'saucer')).toHaveLength(entities * 0.06);
    expect((state.field.width * state.field.height) / entities / 32_000).toBeCloseTo(1, 2);
  });

  test.each([
    [1000, 6000, 1],
    [1000, 600, 2],
    [5000, 600, 3],
  ])(
    'a swarm of %d stays within a tenth of its size for %d ticks, while entities are replaced',
    (entities, ticks, seed) => {
      const start = newGame({ seed, mode: 'swarm', entities });
      const sim = build(start);
      const frame = createFrame();
      let furthest = 0;
      for (let tick = 0; tick < ticks; tick++) {
        sim.step({});
        furthest = Math.max(furthest, Math.abs(sim.draw(frame).count - entities));
      }
      expect(furthest).toBeLessThan(entities * 0.1);
      const gone = sim.save().nextId - start.nextId - (frame.count - entities);
      expect(gone / ticks / entities).toBeGreaterThan(0.001);
    },
  );

  test('the ship always respawns', () => {
    const game = stage(build, [ship([9, 9], { health: 1 }), rock([9, 9])], {
      mode: 'swarm',
      lives: 1,
    });
    expect(game.run().ship).toBeUndefined();
    expect([game.run(90).ship.health, game.state.lives]).toEqual([3, 1]);
  });
});
