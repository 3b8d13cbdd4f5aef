import type { Entity } from '../../../records/entity.ts';
import { moveEntity } from '../../../records/steps/move.ts';

export function move<T extends { entity: Entity }>(thing: T): T {
  return { ...thing, entity: moveEntity(thing.entity) };
}
