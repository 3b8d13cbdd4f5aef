/** Lists mistakes that must be compile errors. `tsc` fails if one of the marked lines compiles. */
import type { Entity, HasEntity } from './entity.ts';
import { canShoot } from './gun.ts';
import { compose, damage, field, move, Pickup, Player, Rock, type World } from './index.ts';

declare const rock: Rock;
declare const pickup: Pickup;
declare const world: World;

move(Rock, rock) satisfies Rock;
move(Pickup, pickup) satisfies Pickup;
damage(Rock, rock, 1) satisfies Rock;

// @ts-expect-error A record with no Entity cannot move.
move(Rock, { health: 3 });
// @ts-expect-error `move` needs an `entity` lens.
move({ health: Rock.health }, rock);
// @ts-expect-error A Pickup has no health.
damage(Pickup, pickup, 1);
// @ts-expect-error A Rock has no gun.
canShoot(Rock, rock);
// @ts-expect-error A Rock's lenses cannot be used on a Pickup.
damage(Rock, pickup, 1);
// @ts-expect-error A Player's lenses cannot be used on a Rock.
move(Player, rock);

interface Station {
  readonly core: { readonly body: Entity };
}
declare const station: Station;
const core = field<Station, 'core'>('core');
const Station: HasEntity<Station> = { entity: compose(core, field('body')) };
move(Station, station) satisfies Station;

// @ts-expect-error The nested fields of a record are read-only.
rock.entity.location.x = 0;
// @ts-expect-error A kind's own fields are read-only.
rock.health = 0;
// @ts-expect-error The ship's power-up timers are read-only.
world.players[0].powerUps.shield = 0;
// @ts-expect-error The world's lists are read-only.
world.rocks.push(rock);
// @ts-expect-error The size of the playing field is read-only.
world.field.width = 0;
