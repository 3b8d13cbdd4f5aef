/**
 * Alternative design: a sum type (a tagged union). One record type holds the shared `Entity`, and a
 * union holds the fields that differ between kinds. The game does not use this design.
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
 * Subtracts `amount` from the entity's health, if it has any. The `switch` has no `default`, so
 * adding a kind is a compile error here until you decide what damage does to that kind.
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
