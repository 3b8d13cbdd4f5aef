import { addComponent, type EntityId } from 'bitecs';
import { type Own, SAUCER_SIZES } from '../../shared/kinds.ts';
import { rollSaucer } from '../../shared/rolls.ts';
import { SAUCER_SHAPES } from '../../shared/shapes.ts';
import type { Vector } from '../../shared/state.ts';
import { SAUCER, SAUCERS } from '../../shared/tuning.ts';
import { attach, attachHull, spawn } from '../edit.ts';
import { cooldownOf, healthOf, lifetimeOf } from '../read.ts';
import type { World } from '../world.ts';

export function newSaucer(world: World, id: number, location: Vector): EntityId {
  const { velocity, size, lifetime, gunCooldown } = rollSaucer(world, id);
  const { health } = SAUCER[size];
  const eid = spawn(world, { id, location, velocity });
  loadSaucer(world, eid, { kind: 'saucer', health, lifetime, size, gunCooldown });
  return eid;
}

export function loadSaucer(world: World, eid: EntityId, saucer: Own<'saucer'>): void {
  const { Saucer, Health, Lifetime, Gun, Target, Patrol, Foe, Aim } = world.components;
  const { cooldown, points, speed } = SAUCER[saucer.size];
  attach(world, eid, Saucer, { ...saucer, size: SAUCER_SIZES.indexOf(saucer.size) });
  attach(world, eid, Health, { points: saucer.health });
  attach(world, eid, Lifetime, { ticks: saucer.lifetime });
  attach(world, eid, Gun, { cooldown: saucer.gunCooldown, reload: cooldown });
  attach(world, eid, Target, { bounty: points });
  attach(world, eid, Patrol, { climb: SAUCERS.slant * speed });
  attachHull(world, eid, SAUCER_SHAPES[saucer.size]);
  addComponent(world, eid, Foe);
  if (saucer.size === 'small') addComponent(world, eid, Aim);
}

export function saveSaucer(world: World, eid: EntityId): Own<'saucer'> {
  return {
    kind: 'saucer',
    health: healthOf(world, eid),
    lifetime: lifetimeOf(world, eid),
    size: SAUCER_SIZES[world.components.Saucer.size[eid]],
    gunCooldown: cooldownOf(world, eid),
  };
}
