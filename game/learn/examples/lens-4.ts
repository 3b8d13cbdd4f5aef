import type { Rock } from '../../../records/alternatives/composition.ts';
import type { Entity } from '../../../records/entity.ts';
import { type Lens, over } from '../../../records/lens.ts';
import { moveEntity } from '../../../records/steps/move.ts';

interface HasEntity<T> {
  readonly entity: Lens<T, Entity>;
}

export const rockLenses: HasEntity<Rock> = {
  entity: {
    get: (rock) => rock.entity,
    set: (rock, entity) => ({ ...rock, entity }),
  },
};

export function move<T>(lenses: HasEntity<T>, thing: T): T {
  return over(lenses.entity, thing, moveEntity);
}
