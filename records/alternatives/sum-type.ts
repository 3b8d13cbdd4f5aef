/**
 * Alternative design: a sum type, also called a tagged union. Every entity has an `Entity` record
 * for the common fields, such as `location`. Its other fields are in a union type, where the `kind`
 * field says whether they describe a rock, a bullet and so on. The game does not use this design.
 */
import type { PickupType } from '../../shared/kinds.ts';
import type { Entity } from '../entity.ts';
import { moveEntity } from '../steps/move.ts';

export type Details =
  | Readonly<{ kind: 'player'; health: number }>
  | Readonly<{ kind: 'rock'; health: number }>
  | Readonly<{ kind: 'bullet'; health: number }>
  | Readonly<{ kind: 'pickup'; pickupType: PickupType }>;

export interface Thing {
  readonly entity: Entity;
  readonly details: Details;
}

export function move({ entity, details }: Thing): Thing {
  return { entity: moveEntity(entity), details };
}

/**
 * Subtracts `amount` from the entity's health, if it has any. The `switch` has no `default` on
 * purpose. If you add a new kind of entity, this function does not compile until you add its case.
 */
export function damage(thing: Thing, amount: number): Thing {
  const { entity, details } = thing;
  switch (details.kind) {
    case 'player':
    case 'rock':
    case 'bullet':
      return { entity, details: { ...details, health: details.health - amount } };
    case 'pickup':
      return thing;
  }
}
