import { createFrame } from '../../shared/frame.ts';
import { autopilot } from '../autopilot.ts';
import { builds } from '../builds.ts';
import { newGame } from '../new-game.ts';
import { CLASSIC } from './catalogue.ts';
import type { Scenario } from './job.ts';

/** A new swarm has no bullets or pickups yet, which would flatter both builds. */
const SETTLING_TICKS = 150;
const CLASSIC_TICKS = 12_000;

export function makeScenario(size: number): Scenario {
  if (size === CLASSIC) {
    const state = newGame({ seed: 1 });
    const sim = builds.ecs(state);
    const frame = createFrame();
    const inputs = Array.from({ length: CLASSIC_TICKS }, () => {
      const input = autopilot(sim.draw(frame));
      sim.step(input);
      return input;
    });
    return { state, inputs };
  }
  const input = { fire: true, left: true };
  const sim = builds.ecs(newGame({ seed: 1, mode: 'swarm', entities: size }));
  for (let tick = 0; tick < SETTLING_TICKS; tick++) sim.step(input);
  return { state: sim.save(), inputs: [input] };
}
