import type { Own, SaucerSize } from '../../shared/kinds.ts';
import { rollSaucer } from '../../shared/rolls.ts';
import { SAUCER_SHAPES } from '../../shared/shapes.ts';
import type { Progress, Vector } from '../../shared/state.ts';
import { SAUCER } from '../../shared/tuning.ts';
import type { HasBounty, HasShape, HasSide, HasTag, HasTimers } from '../capabilities.ts';
import type { Entity, HasEntity, HasGun, HasHealth, HasLifetime } from '../entity.ts';
import { field, type Lens } from '../lens.ts';

export interface Saucer extends Own<'saucer'> {
  readonly kind: 'saucer';
  readonly entity: Entity;
  readonly health: number;
  readonly lifetime: number;
  readonly size: SaucerSize;
  readonly gunCooldown: number;
}

const gunCooldown: Lens<Saucer, number> = {
  get: (saucer) => saucer.gunCooldown,
  set: (saucer, ticks) => ({ ...saucer, gunCooldown: ticks }),
};

export const Saucer: HasEntity<Saucer> &
  HasHealth<Saucer> &
  HasLifetime<Saucer> &
  HasGun<Saucer> &
  HasTimers<Saucer> &
  HasSide<Saucer> &
  HasBounty<Saucer> &
  HasShape<Saucer> &
  HasTag<Saucer> = {
  tag: 'saucer',
  entity: { get: (saucer) => saucer.entity, set: (saucer, entity) => ({ ...saucer, entity }) },
  health: field('health'),
  lifetime: {
    get: (saucer) => saucer.lifetime,
    set: (saucer, lifetime) => ({ ...saucer, lifetime }),
  },
  gunCooldown,
  timers: [gunCooldown],
  side: () => 'saucer',
  bounty: (saucer) => SAUCER[saucer.size].points,
  shape: (saucer) => SAUCER_SHAPES[saucer.size],
};

export function newSaucer(game: Progress, id: number, location: Vector): Saucer {
  const { velocity, size, lifetime, gunCooldown } = rollSaucer(game, id);
  const entity = { id, location, velocity, angle: 0, rotation: 0 };
  return { kind: 'saucer', entity, health: SAUCER[size].health, lifetime, size, gunCooldown };
}
