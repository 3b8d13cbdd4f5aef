/**
 * Reads components that an entity may not have. A column may hold an old value from a removed
 * entity, so each function checks first, and otherwise returns a default.
 */
import { type EntityId, hasComponent } from 'bitecs';
import type { Owner } from '../shared/kinds.ts';
import { LIMITS } from '../shared/limits.ts';
import type { Shape } from '../shared/shape.ts';
import { BUBBLE_SHAPE, SHAPES } from '../shared/shapes.ts';
import type { Vector } from '../shared/state.ts';
import type { Components, Effect } from './components.ts';

type Store = { readonly components: Components };

/**
 * Returns the entity's game id, or 0 if it has none. A bullet never hits an entity whose id is 0.
 */
export function idOf(world: Store, eid: EntityId): number {
  const { Serial } = world.components;
  return hasComponent(world, eid, Serial) ? Serial.id[eid] : 0;
}

export function locationOf(world: Store, eid: EntityId): Vector {
  const { Location } = world.components;
  if (!hasComponent(world, eid, Location)) return { x: 0, y: 0 };
  return { x: Location.x[eid], y: Location.y[eid] };
}

export function velocityOf(world: Store, eid: EntityId): Vector {
  const { Velocity } = world.components;
  if (!hasComponent(world, eid, Velocity)) return { x: 0, y: 0 };
  return { x: Velocity.x[eid], y: Velocity.y[eid] };
}

export function angleOf(world: Store, eid: EntityId): number {
  const { Spin } = world.components;
  return hasComponent(world, eid, Spin) ? Spin.angle[eid] : 0;
}

export function rotationOf(world: Store, eid: EntityId): number {
  const { Spin } = world.components;
  return hasComponent(world, eid, Spin) ? Spin.rotation[eid] : 0;
}

/** An entity with no Health counts as fully healthy, so it collides but never dies. */
export function healthOf(world: Store, eid: EntityId): number {
  const { Health } = world.components;
  return hasComponent(world, eid, Health) ? Health.points[eid] : LIMITS.health;
}

export function lifetimeOf(world: Store, eid: EntityId): number {
  const { Lifetime } = world.components;
  return hasComponent(world, eid, Lifetime) ? Lifetime.ticks[eid] : LIMITS.timer;
}

export function cooldownOf(world: Store, eid: EntityId): number {
  const { Gun } = world.components;
  return hasComponent(world, eid, Gun) ? Gun.cooldown[eid] : LIMITS.timer;
}

export function ticksLeft(world: Store, eid: EntityId, effect: Effect): number {
  return hasComponent(world, eid, effect) ? effect.ticks[eid] : 0;
}

export function sideOf(world: Store, eid: EntityId): Owner | undefined {
  const { Friend, Foe } = world.components;
  if (hasComponent(world, eid, Friend)) return 'player';
  return hasComponent(world, eid, Foe) ? 'saucer' : undefined;
}

/** The entity must have a Hull, because there is no default shape. */
export function shapeOf(world: Store, eid: EntityId): Shape {
  const { Hull, Pilot, Shield } = world.components;
  const hasBubble = hasComponent(world, eid, Shield) && hasComponent(world, eid, Pilot);
  return hasBubble ? BUBBLE_SHAPE : SHAPES[Hull.shape[eid]];
}
