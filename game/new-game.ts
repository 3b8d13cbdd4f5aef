import { load, save } from '../records/save.ts';
import { step } from '../records/step.ts';
import { check } from '../shared/formats/check.ts';
import { type GameOptions, optionsSchema } from '../shared/formats/options.ts';
import { checkState } from '../shared/formats/state-schema.ts';
import { centre } from '../shared/maths/torus.ts';
import { type Field, STATE_VERSION, type State } from '../shared/state.ts';
import { FIELD, SHIP, SWARM } from '../shared/tuning.ts';

export function newGame(options: GameOptions = {}): State {
  const empty = emptyGame(options);
  // Play one tick, so that the normal rules create the first rocks, then reset the tick counter.
  // This uses the records build, and a test checks that the ECS build gives the same result.
  return { ...save(step(load(empty))), tick: 0 };
}

/** Returns the State of a game that has a ship, but no rocks or saucers yet. */
export function emptyGame(options: GameOptions): State {
  const { seed, mode, entities, field: chosen } = check(optionsSchema, options, 'Invalid options');
  const isSwarm = mode === 'swarm';
  const field = chosen ?? (isSwarm ? swarmField(entities) : FIELD);
  const atRest = { velocity: { x: 0, y: 0 }, angle: SHIP.startAngle, rotation: 0 };
  const ship = { id: 1, kind: 'player', location: centre(field), ...atRest, health: SHIP.armour };
  const counters = {
    tick: 0,
    score: 0,
    lives: SHIP.lives,
    wave: isSwarm ? 1 : 0,
    waveIn: 1,
    nextId: 2,
  };
  const settings = { seed, mode, field, swarmSize: isSwarm ? entities : 0 };
  return checkState(
    { version: STATE_VERSION, ...settings, ...counters, entities: [ship] },
    'Invalid options',
  );
}

function swarmField(entities: number): Field {
  const growth = Math.sqrt((entities * SWARM.areaPerEntity) / (FIELD.width * FIELD.height));
  return { width: Math.round(FIELD.width * growth), height: Math.round(FIELD.height * growth) };
}
