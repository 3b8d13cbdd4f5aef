/**
 * Declares the saved fields of each kind, with their allowed values. A field with a default may be
 * left out of a save. These schemas validate saves, and the entities' types are derived from them.
 */
import * as v from 'valibot';
import { exactly, integerIn, numberIn, oneOf } from './formats/check.ts';
import { LIMITS } from './limits.ts';
import { GUN, PICKUP, ROCK_OUTLINE_COUNT, SAUCERS } from './tuning.ts';

export const ROCK_SIZES = ['large', 'medium', 'small'] as const;
export const SAUCER_SIZES = ['large', 'small'] as const;
export const OWNERS = ['player', 'saucer'] as const;
export const POWER_UPS = ['shield', 'rapid', 'spread', 'pierce'] as const;
export const PICKUP_TYPES = ['repair', ...POWER_UPS] as const;

export type RockSize = (typeof ROCK_SIZES)[number];
export type SaucerSize = (typeof SAUCER_SIZES)[number];
export type Owner = (typeof OWNERS)[number];
export type PowerUp = (typeof POWER_UPS)[number];
export type PickupType = (typeof PICKUP_TYPES)[number];

const coordinate = numberIn(-2 * LIMITS.longestSide, 2 * LIMITS.longestSide);
const speed = numberIn(-LIMITS.speed, LIMITS.speed);
const health = integerIn(1, LIMITS.health);
const lifetime = integerIn(1, LIMITS.timer);
const timer = v.optional(integerIn(0, LIMITS.timer), 0);
const idOrZero = v.optional(integerIn(0, LIMITS.counter), 0);

/** The fields that every entity has. */
const motion = {
  id: integerIn(1, LIMITS.counter),
  location: exactly({ x: coordinate, y: coordinate }),
  velocity: exactly({ x: speed, y: speed }),
  angle: numberIn(-LIMITS.counter, LIMITS.counter),
  rotation: numberIn(-LIMITS.rotation, LIMITS.rotation),
};

// Validation tries these schemas in order, so the most common kind comes first for speed.
const KINDS = [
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
    // The ids of the last two entities that the bullet hit, so that it does not hit them again.
    lastHit: idOrZero,
    priorHit: idOrZero,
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
];

export type EntityState = Required<v.InferOutput<(typeof KINDS)[number]>>;

export type KindName = EntityState['kind'];

/**
 * The fields of one kind, without the shared fields such as `id` and `location`. For example,
 * `Own<'rock'>` has `kind`, `health`, `size` and `outline`.
 */
export type Own<Name extends KindName> = Readonly<
  Omit<Extract<EntityState, { kind: Name }>, keyof typeof motion>
>;

export const KIND_NAMES: readonly KindName[] = KINDS.map(({ entries }) => entries.kind.literal);

// If this line does not compile, an optional field above has no default value. Add a default,
// because the ECS build must store a number for every field.
export const entitySchema: v.GenericSchema<unknown, EntityState> = v.variant(
  'kind',
  KINDS,
  ({ expected }) =>
    expected === 'Object' ? 'must be an object' : `must be one of ${KIND_NAMES.join(', ')}`,
);
