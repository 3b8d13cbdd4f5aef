/** The games that entries play. */
import { createFrame } from '../../../shared/frame.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { State } from '../../../shared/state.ts';
import { autopilot } from '../../autopilot.ts';
import { builds } from '../../builds.ts';
import { newGame } from '../../new-game.ts';
import { CLASSIC } from '../catalogue.ts';
import type { Scenario, Scenarios, Setting } from './job.ts';
import { TRIAL_INPUT, trialSwarm } from './timed-swarm.ts';

const CLASSIC_TICKS = 12_000;

export function makeScenarios({ size, still, playIn }: Setting): Scenarios<Scenario> {
  if (size === CLASSIC) {
    const scenario = classic();
    return { opening: scenario, played: scenario };
  }
  const inputs = [TRIAL_INPUT];
  const swarm = trialSwarm(size);
  const state = still ? withScenery(swarm) : swarm;
  const sim = builds.ecs(state);
  for (let tick = 0; tick < playIn; tick++) sim.step(inputs[0]);
  return { opening: { state, inputs, playIn }, played: { state: sim.save(), inputs, playIn: 0 } };
}

function classic(): Scenario {
  const state = newGame({ seed: 1 });
  const sim = builds.ecs(state);
  const frame = createFrame();
  const inputs = Array.from({ length: CLASSIC_TICKS }, () => {
    const input = autopilot(sim.draw(frame));
    sim.step(input);
    return input;
  });
  return { state, inputs, playIn: 0 };
}

/**
 * Stops five rocks in six, which is nine in ten once bullets have taken the place of some others.
 * The rules replace a rock with a moving one, so these get the health to outlast any run.
 */
function withScenery(state: State): State {
  const entities = state.entities.map((thing) =>
    thing.kind === 'rock' && thing.id % 6 !== 0
      ? { ...thing, velocity: { x: 0, y: 0 }, rotation: 0, health: LIMITS.health }
      : thing,
  );
  return { ...state, entities };
}
