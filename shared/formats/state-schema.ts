/** What a State may hold. The fields that someone staging a scene would skip have defaults. */
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { ROCK_OUTLINE_COUNT } from '../shapes.ts';
import {
  MODES,
  OWNERS,
  PICKUP_TYPES,
  ROCK_SIZES,
  SAUCER_SIZES,
  STATE_VERSION,
  type State,
} from '../state.ts';
import { GUN, PICKUP, SAUCERS, SHIP, WAVE } from '../tuning.ts';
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

const coordinate = numberIn(-2 * LIMITS.longestSide, 2 * LIMITS.longestSide);
const speed = numberIn(-LIMITS.speed, LIMITS.speed);
const counter = integerIn(0, LIMITS.counter);
const serial = integerIn(1, LIMITS.counter);
const health = integerIn(1, LIMITS.health);
const ticks = integerIn(0, LIMITS.timer);
const timer = v.optional(ticks, 0);
const lifetime = integerIn(1, LIMITS.timer);

const motion = {
  id: serial,
  location: exactly({ x: coordinate, y: coordinate }),
  velocity: exactly({ x: speed, y: speed }),
  angle: numberIn(-LIMITS.counter, LIMITS.counter),
  rotation: numberIn(-LIMITS.rotation, LIMITS.rotation),
};

// The commonest kind comes first, as the options are tried in turn.
const kinds = [
  exactly({
    kind: v.literal('rock'),
    ...motion,
    health,
    size: oneOf(ROCK_SIZES),
    outline: v.optional(integerIn(0, ROCK_OUTLINE_COUNT - 1), 0),
  }),
  exactly({
    kind: v.literal('bullet'),
    ...motion,
    health,
    lifetime: v.optional(lifetime, GUN.bulletLifetime),
    owner: v.optional(oneOf(OWNERS), 'player'),
    lastHit: v.optional(counter, 0),
    priorHit: v.optional(counter, 0),
  }),
  exactly({
    kind: v.literal('saucer'),
    ...motion,
    health,
    lifetime: v.optional(lifetime, SAUCERS.longestStay),
    size: v.optional(oneOf(SAUCER_SIZES), 'large'),
    gunCooldown: timer,
  }),
  exactly({
    kind: v.literal('pickup'),
    ...motion,
    lifetime: v.optional(lifetime, PICKUP.lifetime),
    pickupType: oneOf(PICKUP_TYPES),
  }),
  exactly({
    kind: v.literal('player'),
    ...motion,
    health,
    thrusting: v.optional(v.boolean('must be true or false'), false),
    gunCooldown: timer,
    jumpCooldown: timer,
    grace: timer,
    powerUps: v.optional(
      exactly({ shield: timer, rapid: timer, spread: timer, pierce: timer }),
      {},
    ),
  }),
] as const;

const kindNames = kinds.map(({ entries }) => entries.kind.literal).join(', ');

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
    v.array(
      v.variant('kind', kinds, ({ expected }) =>
        expected === 'Object' ? 'must be an object' : `must be one of ${kindNames}`,
      ),
    ),
  ),
});

/** Returns a complete copy of a State with its entities in order of id, or throws an InputError. */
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
