import { SAUCER_SHAPES } from '../../shared/shapes.ts';
import type { SaucerSize } from '../../shared/state.ts';
import type { Entity, HasGun, HasHealth, HasLifetime, Kind } from '../entity.ts';
import { field } from '../lens.ts';

export interface Saucer {
  readonly kind: 'saucer';
  readonly entity: Entity;
  readonly health: number;
  readonly lifetime: number;
  readonly size: SaucerSize;
  readonly gunCooldown: number;
}

// biome-ignore format: each setter on two lines, fields in and fields out
export const Saucer: Kind<Saucer> & HasHealth<Saucer> & HasLifetime<Saucer> & HasGun<Saucer> = {
  tag: 'saucer',
  entity: {
    get: (saucer) => saucer.entity,
    set: ({ kind, health, lifetime, size, gunCooldown }, entity) =>
      ({ kind, entity, health, lifetime, size, gunCooldown }),
  },
  lifetime: {
    get: (saucer) => saucer.lifetime,
    set: ({ kind, entity, health, size, gunCooldown }, lifetime) =>
      ({ kind, entity, health, lifetime, size, gunCooldown }),
  },
  gunCooldown: {
    get: (saucer) => saucer.gunCooldown,
    set: ({ kind, entity, health, lifetime, size }, gunCooldown) =>
      ({ kind, entity, health, lifetime, size, gunCooldown }),
  },
  health: field('health'),
  shape: (saucer) => SAUCER_SHAPES[saucer.size],
};
