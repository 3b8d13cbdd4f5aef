import { check } from '../shared/formats/check.ts';
import { type GameOptions, optionsSchema } from '../shared/formats/options.ts';
import { checkState } from '../shared/formats/state-schema.ts';
import { type Field, STATE_VERSION, type State } from '../shared/state.ts';
import { FIELD, SHIP, SWARM } from '../shared/tuning.ts';

/** Returns a State with no entities, not even the ship. */
export function emptyState(options: GameOptions = {}): State {
  const { seed, mode, entities, field: chosen } = check(optionsSchema, options, 'Invalid options');
  const isSwarm = mode === 'swarm';
  const field = chosen ?? (isSwarm ? swarmField(entities) : FIELD);
  const settings = { version: STATE_VERSION, seed, mode, field, swarmSize: isSwarm ? entities : 0 };
  const counters = { tick: 0, score: 0, lives: SHIP.lives, wave: isSwarm ? 1 : 0, waveIn: 1 };
  return checkState({ ...settings, ...counters, nextId: 1, entities: [] }, 'Invalid options');
}

/** Returns a field with enough area for this many entities, in the classic game's proportions. */
function swarmField(entities: number): Field {
  const growth = Math.sqrt((entities * SWARM.areaPerEntity) / (FIELD.width * FIELD.height));
  return { width: Math.round(FIELD.width * growth), height: Math.round(FIELD.height * growth) };
}
