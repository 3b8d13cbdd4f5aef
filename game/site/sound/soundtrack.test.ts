import { expect, test } from 'vitest';
import { SOUNDS } from '../../../assets/sounds.ts';
import { autopilot } from '../../autopilot.ts';
import { builds, createFrame, newGame } from '../../index.ts';
import { Soundtrack } from './soundtrack.ts';

test('a game makes every sound, and the heartbeat quickens through a wave', () => {
  const sim = builds.ecs(newGame({ seed: 1 }));
  const frame = sim.draw(createFrame());
  const soundtrack = new Soundtrack();
  const heard = new Set();
  const beats = [];
  while (frame.lives > 0) {
    sim.step(autopilot(frame));
    for (const name of soundtrack.soundsFor(sim.draw(frame))) {
      heard.add(name);
      if (name.startsWith('beat') && frame.wave === 1) beats.push(frame.tick);
    }
  }
  expect(heard).toEqual(new Set(Object.keys(SOUNDS).filter((name) => !(name in builds))));
  expect(beats.at(-1) - beats.at(-2)).toBeLessThan(beats[1] - beats[0] - 10);
});
