import type { Entity } from '../../../../records/entity.ts';
import type { Lens } from '../../../../records/lens.ts';

export interface Holder {
  readonly entity: Entity;
}

/**
 * One lens (a getter and setter pair) for each kind of entity. The identical lines are deliberate:
 * the game also writes each lens separately. A JavaScript engine optimises each place in the source
 * code for the object layouts (hidden classes) that it sees there. Lenses created in a loop would
 * share one place, which would see every layout and run more slowly.
 */
export const ENTITY_LENSES: readonly Lens<Holder, Entity>[] = [
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
  { get: (thing) => thing.entity, set: (thing, entity) => ({ ...thing, entity }) },
];
