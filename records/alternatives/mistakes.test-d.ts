/**
 * Shows which mistakes the compiler catches in each alternative design. If a line is marked as an
 * expected error, the compiler catches that mistake. If a line has no mark, the compiler misses it.
 */
import * as Accessors from './accessors.ts';
import * as Composition from './composition.ts';
import * as Fat from './fat-record.ts';
import * as Movable from './movable.ts';
import * as Sum from './sum-type.ts';

declare const rock: Composition.Rock;
declare const pickup: Composition.Pickup;
declare const flatRock: Accessors.Rock;
declare const flatPickup: Accessors.Pickup;
declare const fat: Fat.Thing;
declare const { entity }: Sum.Thing;

// Mistake: damaging a pickup, which has no health.
// @ts-expect-error
Composition.damageRock(pickup, 1);
// @ts-expect-error
Accessors.damage(flatPickup, 1);
// @ts-expect-error
Movable.damage(Movable.Pickup, pickup, 1);
Fat.damage({ ...fat, kind: 'pickup' }, 1);
Sum.damage({ entity, details: { kind: 'pickup', pickupType: 'repair' } }, 1);

// Mistake: giving a rock a `pickupType`, which only a pickup should have.
// @ts-expect-error
Composition.moveRock({ ...rock, pickupType: 'repair' });
// @ts-expect-error
Accessors.move<Accessors.Rock>(Accessors.Rock, { ...flatRock, pickupType: 'repair' });
// @ts-expect-error
Movable.move<Composition.Rock>(Movable.Rock, { ...rock, pickupType: 'repair' });
Fat.move({ ...fat, kind: 'rock', pickupType: 'repair' });
// @ts-expect-error
Sum.move({ entity, details: { kind: 'rock', health: 1, pickupType: 'repair' } });

// Mistake: the `move` function for one kind of entity forgets to move the entity. The compiler
// accepts both lines below. Only a design with a single `move` for all kinds prevents this mistake.
(({ kind, entity, health }) => ({ kind, entity, health })) satisfies typeof Composition.moveRock;
({ move: (thing) => thing }) satisfies Movable.Movable<Composition.Rock>;

// Mistake: a `switch` that has no case for one of the kinds (here, the pickup).
// @ts-expect-error
export function points({ details }: Sum.Thing): number {
  switch (details.kind) {
    case 'player':
    case 'bullet':
      return 0;
    case 'rock':
      return 20;
  }
}
