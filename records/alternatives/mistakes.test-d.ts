/** Which mistakes each design catches. A line with no `@ts-expect-error` is one that gets through. */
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

// Damaging a pickup.
// @ts-expect-error
Composition.damageRock(pickup, 1);
// @ts-expect-error
Accessors.damage(flatPickup, 1);
// @ts-expect-error
Movable.damage(Movable.Pickup, pickup, 1);
Fat.damage({ ...fat, kind: 'pickup' }, 1);
Sum.damage({ entity, details: { kind: 'pickup', pickupType: 'repair' } }, 1);

// A rock with a pickup type.
// @ts-expect-error
Composition.moveRock({ ...rock, pickupType: 'repair' });
// @ts-expect-error
Accessors.move<Accessors.Rock>(Accessors.Rock, { ...flatRock, pickupType: 'repair' });
// @ts-expect-error
Movable.move<Composition.Rock>(Movable.Rock, { ...rock, pickupType: 'repair' });
Fat.move({ ...fat, kind: 'rock', pickupType: 'repair' });
// @ts-expect-error
Sum.move({ entity, details: { kind: 'rock', health: 1, pickupType: 'repair' } });

// A `move` that forgets to move one kind. Only a design with one `move` for all rules it out.
(({ kind, entity, health }) => ({ kind, entity, health })) satisfies typeof Composition.moveRock;
({ move: (thing) => thing }) satisfies Movable.Movable<Composition.Rock>;

// A match that forgets a kind.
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
