/** The schema of a State. The entities' schemas are in ../kinds.ts. */
import * as v from 'valibot';
import { entitySchema } from '../kinds.ts';
import { LIMITS } from '../limits.ts';
import { MODES, STATE_VERSION, type State } from '../state.ts';
import { SAUCERS, SHIP, WAVE } from '../tuning.ts';
import {
  check,
  exactly,
  grouped,
  InputError,
  integerIn,
  numberIn,
  oneOf,
  version,
} from './check.ts';

const side = numberIn(LIMITS.shortestSide, LIMITS.longestSide);
export const fieldSchema = exactly({ width: side, height: side });
export const seedSchema = integerIn(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

const counter = integerIn(0, LIMITS.counter);
const serial = integerIn(1, LIMITS.counter);
const ticks = integerIn(0, LIMITS.timer);

const stateSchema = exactly({
  version: version(STATE_VERSION),
  mode: v.optional(oneOf(MODES), 'classic'),
  seed: v.optional(seedSchema, 1),
  swarmSize: v.optional(integerIn(0, LIMITS.mostInSwarm), 0),
  field: fieldSchema,
  tick: counter,
  score: counter,
  lives: counter,
  wave: counter,
  nextId: serial,
  waveIn: v.optional(ticks, WAVE.pause),
  saucerIn: v.optional(ticks, SAUCERS.firstInterval),
  respawnIn: v.optional(ticks, SHIP.respawnDelay),
  entities: v.pipe(
    v.custom<unknown[]>(Array.isArray, 'must be a list'),
    v.maxLength(LIMITS.entities, `must hold at most ${grouped(LIMITS.entities)} entities`),
    v.array(entitySchema),
  ),
});

/**
 * Validates a State, and returns a copy with defaults filled in and its entities sorted by id.
 * Throws an InputError if the State is invalid.
 */
export function checkState(value: unknown, what = 'Invalid state'): State {
  const state: State = check(stateSchema, value, what);
  const problem = idProblem(state) ?? shipProblem(state) ?? swarmProblem(state);
  if (problem) throw new InputError(`${what}: ${problem}`);
  state.entities.sort((a, b) => a.id - b.id);
  return state;
}

function idProblem({ entities, nextId }: State): string | null {
  const seen = new Set<number>();
  for (const [index, { id }] of entities.entries()) {
    if (seen.has(id)) return `entities[${index}].id repeats the id ${id}: each must be unique`;
    if (id >= nextId) return `nextId must be above every id (found ${nextId}, and the id ${id})`;
    seen.add(id);
  }
  return null;
}

function shipProblem({ entities, lives }: State): string | null {
  const ships = entities.filter(({ kind }) => kind === 'player').length;
  if (ships > 1) return `entities must hold at most one player (found ${ships})`;
  return ships > lives ? 'lives must be at least 1 while there is a player (found 0)' : null;
}

function swarmProblem({ mode, swarmSize, field, lives }: State): string | null {
  if (mode !== 'swarm') return null;
  if (lives === 0) return 'lives must be at least 1 in a swarm (found 0)';
  const room = Math.floor((field.width * field.height) / LIMITS.leastAreaPerEntity);
  if (swarmSize <= room) return null;
  return `field has room for a swarm of at most ${grouped(room)} entities (found ${grouped(swarmSize)})`;
}
