import { expect, test } from 'vitest';
import { autopilot } from './autopilot.ts';
import { builds, createFrame, newGame } from './index.ts';

test.each([1, 2, 3])(
  'with seed %d it clears wave 1 without a wreck, gets far, and loses in the end',
  (seed) => {
    const sim = builds.records(newGame({ seed }));
    const frame = sim.draw(createFrame());
    while (frame.lives > 0 && frame.tick < 100_000) {
      sim.step(autopilot(frame));
      sim.draw(frame);
      if (frame.wave === 1 && frame.lives < 3) throw new Error('wrecked in wave 1');
    }
    expect(frame.wave).toBeGreaterThan(5);
    expect(frame.lives).toBe(0);
  },
);
