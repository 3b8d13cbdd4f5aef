import { expect, test } from 'vitest';
import { autopilot } from './autopilot.ts';
import { builds, createFrame, newGame } from './index.ts';

test.each([1, 2, 3])(
  'with seed %d the autopilot loses no life in wave 1, passes wave 5, and finally loses',
  (seed) => {
    const sim = builds.records(newGame({ seed }));
    const frame = sim.draw(createFrame());
    while (frame.lives > 0 && frame.tick < 100_000) {
      sim.step(autopilot(frame));
      sim.draw(frame);
      if (frame.wave === 1 && frame.lives < 3)
        throw new Error('The autopilot lost a life in wave 1.');
    }
    expect(frame.wave).toBeGreaterThan(5);
    expect(frame.lives).toBe(0);
  },
);
