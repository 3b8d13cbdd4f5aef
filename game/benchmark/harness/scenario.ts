/** Creates the States and inputs that the benchmark uses. */
import { createFrame } from '../../../shared/frame.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { State } from '../../../shared/state.ts';
import { autopilot } from '../../autopilot.ts';
import { builds } from '../../builds.ts';
import { newGame } from '../../new-game.ts';
import { CLASSIC } from '../catalogue.ts';
import type { GameSetup, Scenario, Scenarios } from './job.ts';

const CLASSIC_TICKS = 12_000;

export function scenariosAsJson(setup: GameSetup): Scenarios {
  const { opening, played } = makeScenarios(setup);
  return { opening: JSON.stringify(opening), played: JSON.stringify(played) };
}

export function makeScenarios({ size, still, prePlay }: GameSetup): Scenarios<Scenario> {
  if (size === CLASSIC) {
    const scenario = classic();
    return { opening: scenario, played: scenario };
  }
  // The ship keeps turning and firing.
  const inputs = [{ fire: true, left: true }];
  const swarm = newGame({ seed: 1, mode: 'swarm', entities: size });
  const state = still ? withStillRocks(swarm) : swarm;
  const sim = builds.ecs(state);
  for (let tick = 0; tick < prePlay; tick++) sim.step(inputs[0]);
  return {
    opening: { state, inputs, prePlay },
    played: { state: sim.save(), inputs, prePlay: 0 },
  };
}

/** Returns a new classic game, and the autopilot's inputs for it. */
function classic(): Scenario {
  const state = newGame({ seed: 1 });
  const sim = builds.ecs(state);
  const frame = createFrame();
  const inputs = Array.from({ length: CLASSIC_TICKS }, () => {
    const input = autopilot(sim.draw(frame));
    sim.step(input);
    return input;
  });
  return { state, inputs, prePlay: 0 };
}

/**
 * Makes five of every six rocks stand still. This share grows to about nine in ten as moving rocks
 * are shot. The still rocks get maximum health, because the game would replace a destroyed rock
 * with a moving one.
 */
function withStillRocks(state: State): State {
  const entities = state.entities.map((thing) =>
    thing.kind === 'rock' && thing.id % 6 !== 0
      ? { ...thing, velocity: { x: 0, y: 0 }, rotation: 0, health: LIMITS.health }
      : thing,
  );
  return { ...state, entities };
}
