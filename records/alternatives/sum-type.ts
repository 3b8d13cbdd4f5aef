/**
 * A sum type, also called a tagged union. Every entity has an `Entity`. Its other fields are in a
 * union, whose `kind` field says which case they belong to.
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

/** The `switch` has no `default`, so that a new kind does not compile until it has a case. */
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
